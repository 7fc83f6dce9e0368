#include "input_file.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <new>
#include <stdexcept>
#include <system_error>

namespace cli {

input_file::input_file(const std::string& path)
    : name_(path == "-" ? "<stdin>" : path), held_(std::size_t{1} << 12) {
  const int descriptor = path == "-" ? ::dup(STDIN_FILENO) : ::open(path.c_str(), O_RDONLY);
  if (descriptor < 0) {
    const int cause = errno;
    throw std::system_error(cause, std::generic_category(), name_ + ": cannot open");
  }
  struct stat facts {};
  if (::fstat(descriptor, &facts) == 0 && S_ISREG(facts.st_mode)) bytes_left_ = facts.st_size;
  file_ = ::gzdopen(descriptor, "rb");
  if (file_ == nullptr) {
    ::close(descriptor);
    throw std::bad_alloc();
  }
}

input_file::~input_file() { ::gzclose(file_); }

std::string_view input_file::peek() {
  sgetc();
  return {gptr(), egptr()};
}

input_file::int_type input_file::underflow() {
  const std::streamsize got = read(held_.data(), std::ssize(held_));
  setg(held_.data(), held_.data(), held_.data() + got);
  return got == 0 ? traits_type::eof() : traits_type::to_int_type(held_[0]);
}

std::streamsize input_file::xsgetn(char* to, std::streamsize count) {
  const std::streamsize held = std::min<std::streamsize>(count, egptr() - gptr());
  std::copy_n(gptr(), held, to);
  gbump(static_cast<int>(held));
  return held + read(to + held, count - held);
}

std::streamsize input_file::showmanyc() {
  return ::gzdirect(file_) != 0 ? std::max<std::streamsize>(bytes_left_, 0) : 0;
}

std::streamsize input_file::read(char* to, std::streamsize count) {
  const auto got =
      static_cast<std::streamsize>(::gzfread(to, 1, static_cast<std::size_t>(count), file_));
  const int cause = errno;
  int status = Z_OK;
  ::gzerror(file_, &status);
  if (status == Z_MEM_ERROR) throw std::bad_alloc();
  if (status == Z_ERRNO) {
    throw std::system_error(cause, std::generic_category(), name_ + ": cannot read");
  }
  if (status != Z_OK) {
    throw std::runtime_error(name_ + ": the gzip data is " +
                             (status == Z_BUF_ERROR ? "cut short" : "damaged"));
  }
  bytes_left_ -= got;
  return got;
}

}  // namespace cli
