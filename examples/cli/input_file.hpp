// The bytes of a file, decompressed if it is in gzip.
#pragma once

#include <zlib.h>

#include <cstddef>
#include <streambuf>
#include <string>
#include <string_view>
#include <vector>

namespace cli {

/// A read that fails, or compressed data that is damaged or cut short, throws.
class input_file : public std::streambuf {
 public:
  /// "-" is standard input.
  explicit input_file(const std::string& path);
  input_file(const input_file&) = delete;
  input_file& operator=(const input_file&) = delete;
  ~input_file() override;

  [[nodiscard]] const std::string& name() const { return name_; }

  /// The next few bytes, which stay unread.
  [[nodiscard]] std::string_view peek();

 private:
  int_type underflow() override;
  std::streamsize xsgetn(char* to, std::streamsize count) override;
  std::streamsize showmanyc() override;
  std::streamsize read(char* to, std::streamsize count);

  std::string name_;
  std::vector<char> held_;
  gzFile file_ = nullptr;
  std::streamsize bytes_left_ = 0;  // if the file is a plain one
};

}  // namespace cli
