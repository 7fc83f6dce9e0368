// A result file that appears whole or not at all.
#pragma once

#include <optional>
#include <streambuf>
#include <string>
#include <vector>

#include "interrupt.hpp"

namespace cli {

/// Writes beside `path`, and renames on `commit`. A device or pipe is written to directly, and "-"
/// is standard output. A write that fails throws `std::system_error`.
class output_file : public std::streambuf {
 public:
  /// Throws at once if `path` cannot be written, or is one of the `inputs`.
  output_file(const std::string& path, const std::vector<std::string>& inputs);
  output_file(const output_file&) = delete;
  output_file& operator=(const output_file&) = delete;
  ~output_file() override;

  /// False of a terminal, a pipe and any other device.
  [[nodiscard]] bool is_regular() const { return is_regular_; }

  void commit();

 private:
  int_type overflow(int_type c) override;
  int sync() override;
  void open_draft();
  [[noreturn]] void fail() const;

  std::string name_;
  std::string path_;
  std::string draft_;
  std::optional<removal_on_signal> removal_;
  int descriptor_ = -1;
  bool is_regular_ = false;
  std::vector<char> pending_;
};

}  // namespace cli
