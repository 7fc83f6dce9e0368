#include "input_file.hpp"

#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <system_error>
#include <utility>

#include "system.hpp"

namespace cli {

std::string name_of_input(const std::string& path) { return path == "-" ? "<stdin>" : path; }

input_file::input_file(const std::string& path)
    : name_(name_of_input(path)),
      held_(std::size_t{1} << 12),
      descriptor_(path == "-" ? copy_descriptor(STDIN_FILENO) : open_file(path, file_use::read)) {
  if (descriptor_ < 0) {
    const int cause = errno;
    throw std::system_error(cause, std::generic_category(), name_ + ": cannot open");
  }
  struct stat facts {};
  if (::fstat(descriptor_, &facts) == 0 && S_ISREG(facts.st_mode)) bytes_left_ = facts.st_size;
}

input_file::~input_file() { ::close(descriptor_); }

std::string_view input_file::peek() {
  sgetc();
  return {gptr(), egptr()};
}

input_file::int_type input_file::underflow() {
  const std::size_t got = read_text(held_);
  setg(held_.data(), held_.data(), held_.data() + got);
  return got == 0 ? traits_type::eof() : traits_type::to_int_type(held_[0]);
}

std::streamsize input_file::xsgetn(char* to, std::streamsize count) {
  const std::streamsize held = std::min<std::streamsize>(count, egptr() - gptr());
  std::copy_n(gptr(), held, to);
  gbump(static_cast<int>(held));
  return held + static_cast<std::streamsize>(read_text({to + held, to + count}));
}

std::streamsize input_file::showmanyc() {
  return gzip_ ? 0 : std::max<std::streamsize>(bytes_left_, 0);
}

std::size_t input_file::read_text(std::span<char> to) {
  if (gzip_) return gzip_->read(to);
  const std::string_view stored(to.data(), read_stored(to));
  if (to.empty() || std::exchange(has_started_, true) || !starts_as_gzip(stored)) {
    return stored.size();
  }
  gzip_.emplace(name_, stored, [this](std::span<char> more) { return read_stored(more); });
  return gzip_->read(to);
}

std::size_t input_file::read_stored(std::span<char> to) {
  std::size_t size = 0;
  while (size < to.size()) {
    constexpr std::size_t most_at_once = std::size_t{1} << 30;
    const auto wanted = static_cast<unsigned>(std::min(to.size() - size, most_at_once));
    const ssize_t got = ::read(descriptor_, to.data() + size, wanted);
    const int cause = errno;
    if (got == 0) break;
    if (got < 0 && cause != EINTR) {
      throw std::system_error(cause, std::generic_category(), name_ + ": cannot read");
    }
    if (got > 0) size += static_cast<std::size_t>(got);
  }
  bytes_left_ -= static_cast<std::streamsize>(size);
  return size;
}

}  // namespace cli
