#include "gzip.hpp"

#include <algorithm>
#include <limits>
#include <new>
#include <subcount/read.hpp>
#include <utility>

namespace cli {

gzip_stream::gzip_stream(std::string name, std::string_view start, source more)
    : name_(std::move(name)),
      more_(std::move(more)),
      input_(std::max(start.size(), std::size_t{1} << 16)),
      compressed_(start.size()) {
  constexpr int with_gzip_header = 16;
  if (inflateInit2(&state_, MAX_WBITS + with_gzip_header) != Z_OK) throw std::bad_alloc();
  std::copy(start.begin(), start.end(), input_.begin());
  state_.next_in = reinterpret_cast<Bytef*>(input_.data());
  state_.avail_in = static_cast<uInt>(start.size());
}

gzip_stream::~gzip_stream() { ::inflateEnd(&state_); }

std::size_t gzip_stream::read(std::span<char> to) {
  const auto room =
      static_cast<uInt>(std::min<std::size_t>(to.size(), std::numeric_limits<uInt>::max()));
  state_.next_out = reinterpret_cast<Bytef*>(to.data());
  state_.avail_out = room;
  while (state_.avail_out != 0 && (is_within_member_ || starts_next_member())) {
    const bool is_last = !has_input();
    const int status = ::inflate(&state_, Z_NO_FLUSH);
    if (status == Z_MEM_ERROR) throw std::bad_alloc();
    if (status == Z_BUF_ERROR && is_last) refuse("is cut short");
    if (status != Z_OK && status != Z_STREAM_END) refuse("is damaged");
    is_within_member_ = status == Z_OK;
  }
  expanded_ += room - state_.avail_out;
  if (expanded_ > free_bytes + most_expansion * compressed_) {
    refuse("expands past the limit of " + std::to_string(free_bytes >> 20) + " MiB and " +
           std::to_string(most_expansion) + " times its size; decompress it first");
  }
  return room - state_.avail_out;
}

bool gzip_stream::has_input() {
  if (state_.avail_in == 0) {
    state_.next_in = reinterpret_cast<Bytef*>(input_.data());
    state_.avail_in = static_cast<uInt>(more_(input_));
    compressed_ += state_.avail_in;
  }
  return state_.avail_in != 0;
}

/// Tapes and some archivers pad a file with zeros.
bool gzip_stream::starts_next_member() {
  constexpr Bytef first_byte = 0x1F;
  for (; has_input() && *state_.next_in == 0; --state_.avail_in) ++state_.next_in;
  if (state_.avail_in == 0) return false;
  if (*state_.next_in != first_byte) refuse("is followed by bytes that are not compressed");
  ::inflateReset(&state_);
  return true;
}

void gzip_stream::refuse(const std::string& cause) const {
  throw subcount::io_error(name_ + ": the gzip data " + cause);
}

}  // namespace cli
