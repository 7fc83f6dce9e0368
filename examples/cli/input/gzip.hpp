// Decompresses gzip, and holds it to RFC 1952: a file is whole members, end to end.
#pragma once

#include <zlib.h>

#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace cli {

constexpr bool starts_as_gzip(std::string_view bytes) { return bytes.starts_with("\x1F\x8B"); }

class gzip_stream {
 public:
  /// Fills its argument with further compressed bytes, and returns how many; 0 at their end.
  using source = std::function<std::size_t(std::span<char>)>;

  /// The text may be this long, and this many times as long as its compressed form besides. Lists
  /// of edges expand about fourfold.
  static constexpr std::uint64_t free_bytes = std::uint64_t{384} << 20;
  static constexpr std::uint64_t most_expansion = 64;

  /// `start` is the compressed bytes that were read already.
  gzip_stream(std::string name, std::string_view start, source more);
  gzip_stream(const gzip_stream&) = delete;
  gzip_stream& operator=(const gzip_stream&) = delete;
  ~gzip_stream();

  /// Fills `to`, or as much of it as there is left. Throws `subcount::io_error` if the data is
  /// damaged, cut short, followed by anything but zeros, or expands past the limit.
  std::size_t read(std::span<char> to);

 private:
  bool has_input();
  bool starts_next_member();
  [[noreturn]] void refuse(const std::string& cause) const;

  std::string name_;
  source more_;
  std::vector<char> input_;
  z_stream state_{};
  bool is_within_member_ = true;
  std::uint64_t compressed_ = 0;
  std::uint64_t expanded_ = 0;
};

}  // namespace cli
