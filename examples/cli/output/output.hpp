// Everything that the command prints or writes goes through here.
#pragma once

#include <chrono>
#include <functional>
#include <optional>
#include <ostream>
#include <string>
#include <string_view>

#include "output_file.hpp"

namespace cli {

struct arguments;

/// As in "about 3 hours", in the largest unit of which there are two or more.
std::string duration_text(double seconds);

class output {
 public:
  /// Throws before any work is done if a file that `args` name cannot be written.
  void open(const arguments& args);

  /// Standard output, or the file of -o. A write that fails throws.
  [[nodiscard]] std::ostream& results();

  /// The file of --svg.
  [[nodiscard]] std::ostream& picture() { return picture_; }

  /// A label as a field of the results. CSV has no escapes, so a file gets control characters as
  /// they are. A terminal, or a pipe that may lead to one, gets them spelt out.
  [[nodiscard]] std::string csv_label(std::string_view label) const;

  /// The same, but without the quotes of CSV.
  [[nodiscard]] std::string safe_text(std::string_view text) const;

  /// Puts the files in place, unless that was done.
  void commit();

  void note(std::string_view text);
  void error(std::string_view text);

  /// Draws a bar and the time left, once the work has taken a while. Empty unless standard error is
  /// a terminal.
  [[nodiscard]] std::function<void(double)> progress();

  [[nodiscard]] bool results_go_to_terminal() const { return results_go_to_terminal_; }

 private:
  using clock = std::chrono::steady_clock;

  void draw_bar(double fraction);
  void erase_bar();

  bool quiet_ = false;
  bool results_go_to_terminal_ = false;
  bool has_bar_ = false;
  bool is_committed_ = false;
  clock::time_point work_start_;
  clock::time_point next_drawing_ = clock::now() + std::chrono::milliseconds(500);
  std::optional<output_file> results_file_;
  std::optional<output_file> picture_file_;
  std::ostream results_{nullptr};
  std::ostream picture_{nullptr};
};

}  // namespace cli
