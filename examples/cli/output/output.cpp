#include "output.hpp"
#include "system.hpp"

#include <unistd.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <filesystem>
#include <iostream>
#include <stdexcept>
#include <string>
#include <utility>

#include "arguments.hpp"
#include "quoting.hpp"

namespace cli {
namespace {

bool is_same_path(const std::string& a, const std::string& b) {
  namespace fs = std::filesystem;
  return fs::weakly_canonical(fs::absolute(path_of(a))) ==
         fs::weakly_canonical(fs::absolute(path_of(b)));
}

}  // namespace

std::string duration_text(double seconds) {
  constexpr std::pair<double, const char*> units[] = {
      {31'557'600, "years"}, {86'400, "days"}, {3'600, "hours"}, {60, "min"}, {1, "s"}};
  constexpr double most_shown = 1e9;
  const auto* unit = std::begin(units);
  while (unit->first != 1 && seconds < 2 * unit->first) ++unit;
  return "about " + std::to_string(std::lround(std::min(seconds / unit->first, most_shown))) + ' ' +
         unit->second;
}

void output::open(const arguments& args) {
  quiet_ = args.quiet;
  const bool has_picture = !args.svg.empty();
  if (has_picture && args.svg != "-" && is_same_path(args.svg, args.output_path)) {
    throw std::runtime_error("-o and --svg name the same file");
  }
  std::vector<std::string> inputs = args.files;
  if (!args.vertex_table.empty()) inputs.push_back(args.vertex_table);
  const auto attach = [&](std::ostream& stream, std::optional<output_file>& file,
                          const std::string& path) {
    stream.rdbuf(&file.emplace(path, inputs));
    stream.exceptions(std::ios::badbit);
  };
  // A picture on standard output takes the place of the results.
  const bool is_displaced = args.svg == "-" && args.output_path == "-";
  attach(results_, results_file_, is_displaced ? null_device : args.output_path);
  if (has_picture) attach(picture_, picture_file_, args.svg);
  results_go_to_terminal_ = args.output_path == "-" && ::isatty(STDOUT_FILENO) != 0;
}

std::ostream& output::results() {
  if (results_go_to_terminal_) erase_bar();
  return results_;
}

std::string output::csv_label(std::string_view label) const { return csv_text(safe_text(label)); }

std::string output::safe_text(std::string_view text) const {
  return results_file_->is_regular() ? std::string(text) : terminal_text(text, "\t\n");
}

void output::commit() {
  if (std::exchange(is_committed_, true)) return;
  erase_bar();
  if (picture_file_) picture_.flush();  // so that neither file appears unless both are whole
  results_file_->commit();
  if (picture_file_) picture_file_->commit();
}

void output::note(std::string_view text) {
  if (!quiet_) error(text);
}

void output::error(std::string_view text) {
  erase_bar();
  std::cerr << "subcount: " << terminal_text(text, "\t\n") << '\n';
}

std::function<void(double)> output::progress() {
  if (quiet_ || ::isatty(STDERR_FILENO) == 0) return {};
  work_start_ = clock::now();
  return [this](double fraction) { draw_bar(fraction); };
}

void output::draw_bar(double fraction) {
  constexpr std::size_t width = 40;
  if (clock::now() < next_drawing_) return;
  next_drawing_ = clock::now() + std::chrono::milliseconds(100);
  std::string bar(static_cast<std::size_t>(fraction * width), '#');
  bar.resize(width, '.');
  const std::chrono::duration<double> spent = clock::now() - work_start_;
  const bool can_tell = fraction > 0 && fraction < 1 && spent.count() >= 1;
  std::cerr << "\r[" + bar + "] " + std::to_string(static_cast<int>(100 * fraction)) + "% " +
                   (can_tell ? duration_text(spent.count() * (1 - fraction) / fraction) + " left "
                             : "") +
                   "\x1B[K";
  has_bar_ = true;
}

void output::erase_bar() {
  if (has_bar_) std::cerr << "\r\x1B[K";
  has_bar_ = false;
}

}  // namespace cli
