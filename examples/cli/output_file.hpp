// A result file that appears whole or not at all.
#pragma once

#include <filesystem>
#include <fstream>
#include <ostream>

namespace cli {

/// Writes beside `path`, and renames on `commit`. A device or pipe is written to directly, and "-"
/// is standard output.
class output_file {
 public:
  /// Throws at once if `path` cannot be written, or is the file `input`.
  output_file(const std::filesystem::path& path, const std::filesystem::path& input);
  ~output_file();

  [[nodiscard]] std::ostream& stream();

  /// Throws if any write failed.
  void commit();

 private:
  [[noreturn]] void fail() const;

  std::filesystem::path path_;
  std::filesystem::path draft_;
  std::ofstream file_;
};

}  // namespace cli
