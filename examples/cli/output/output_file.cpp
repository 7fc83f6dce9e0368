#include "output_file.hpp"

#include <sys/stat.h>
#include <unistd.h>
#include <cstddef>

#include <cerrno>
#include <filesystem>
#include <stdexcept>
#include <string>
#include <system_error>
#include <utility>

#include "system.hpp"

namespace cli {

output_file::output_file(const std::string& path, const std::vector<std::string>& inputs)
    : name_(path), path_(path), pending_(std::size_t{1} << 16) {
  namespace fs = std::filesystem;
  setp(pending_.data(), pending_.data() + pending_.size());
  std::error_code ignored;
  const fs::file_status status = fs::status(path_of(path), ignored);
  if (path == "-" || path == "/dev/stdout") {
    name_ = "standard output";
    descriptor_ = copy_descriptor(STDOUT_FILENO);
  } else if (fs::is_regular_file(status) && path != null_device) {
    for (const std::string& input : inputs) {
      if (fs::equivalent(path_of(path), path_of(input == "-" ? "/dev/stdin" : input), ignored)) {
        throw std::runtime_error(path + ": this is the input; name another output file");
      }
    }
    const int writable = open_file(path, file_use::write_existing);
    if (writable < 0) fail();
    ::close(writable);
    path_ = text_of(fs::canonical(path_of(path)));  // a link stays a link
    open_draft();
    fs::permissions(path_of(draft_), status.permissions(), ignored);
  } else if (fs::exists(status) || path == null_device) {
    descriptor_ = open_file(path, file_use::write_existing);
  } else {
    open_draft();
  }
  if (descriptor_ < 0) fail();
  struct stat facts {};
  is_regular_ = ::fstat(descriptor_, &facts) == 0 && S_ISREG(facts.st_mode);
}

output_file::~output_file() {
  if (descriptor_ >= 0) ::close(descriptor_);
  if (!draft_.empty()) remove_file(draft_.c_str());
}

void output_file::open_draft() {
  for (unsigned attempt = 0; descriptor_ < 0; ++attempt) {
    draft_ = path_ + ".part" + std::to_string(attempt);
    descriptor_ = open_file(draft_, file_use::create);
    if (descriptor_ < 0 && errno != EEXIST) fail();
  }
  removal_.emplace(draft_.c_str());
}

void output_file::commit() {
  sync();
  if (::close(std::exchange(descriptor_, -1)) != 0) fail();
  std::error_code fault;
  if (!draft_.empty()) std::filesystem::rename(path_of(draft_), path_of(path_), fault);
  if (fault) throw std::system_error(fault, "cannot write to " + name_);
  removal_.reset();
  draft_.clear();
}

output_file::int_type output_file::overflow(int_type c) {
  sync();
  return c == traits_type::eof() ? 0 : sputc(traits_type::to_char_type(c));
}

int output_file::sync() {
  for (const char* next = pbase(); next != pptr();) {
    const ssize_t written = ::write(descriptor_, next, static_cast<unsigned>(pptr() - next));
    if (written < 0 && errno != EINTR) fail();
    if (written > 0) next += written;
  }
  setp(pbase(), epptr());
  return 0;
}

void output_file::fail() const {
  const int cause = !is_regular_ && is_broken_pipe(errno) ? EPIPE : errno;
  throw std::system_error(cause, std::generic_category(), "cannot write to " + name_);
}

}  // namespace cli
