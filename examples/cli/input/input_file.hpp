// The bytes of a file, decompressed if it is in gzip.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <streambuf>
#include <string>
#include <string_view>
#include <vector>

#include "gzip.hpp"

namespace cli {

/// A read that fails throws, and so does anything that `gzip_stream` refuses.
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

  /// These fill `to`, or as much of it as there is left.
  std::size_t read_text(std::span<char> to);
  std::size_t read_stored(std::span<char> to);

  std::string name_;
  std::vector<char> held_;
  int descriptor_ = -1;
  std::streamsize bytes_left_ = 0;  // if the file is a regular one
  bool has_started_ = false;
  std::optional<gzip_stream> gzip_;
};

/// What messages call the file at `path`.
std::string name_of_input(const std::string& path);

}  // namespace cli
