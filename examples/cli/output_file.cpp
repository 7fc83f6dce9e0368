#include "output_file.hpp"

#include <cerrno>
#include <iostream>
#include <random>
#include <stdexcept>
#include <string>
#include <system_error>

namespace cli {

namespace fs = std::filesystem;

output_file::output_file(const fs::path& path, const fs::path& input) : path_(path) {
  if (path == "-") return;
  std::error_code ignored;
  const fs::file_status status = fs::status(path, ignored);
  if (fs::is_regular_file(status)) {
    if (fs::equivalent(path, input == "-" ? "/dev/stdin" : input, ignored)) {
      throw std::runtime_error(path.string() + ": this is the input; name another output file");
    }
    path_ = fs::canonical(path);  // a link stays a link
  }
  if (fs::is_regular_file(status) || !fs::exists(status)) {
    draft_ = path_.string() + ".part" + std::to_string(std::random_device{}());
  }
  file_.open(draft_.empty() ? path_ : draft_, std::ios::binary);
  if (!file_) fail();
  if (fs::is_regular_file(status)) fs::permissions(draft_, status.permissions(), ignored);
}

output_file::~output_file() {
  std::error_code ignored;
  if (!draft_.empty()) fs::remove(draft_, ignored);
}

std::ostream& output_file::stream() { return file_.is_open() ? file_ : std::cout; }

void output_file::commit() {
  if (!file_.is_open()) return;
  file_.close();
  if (!file_) fail();
  if (!draft_.empty()) fs::rename(draft_, path_);
}

void output_file::fail() const {
  throw std::system_error(errno, std::generic_category(), path_.string() + ": cannot write");
}

}  // namespace cli
