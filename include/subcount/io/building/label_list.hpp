// The labels of a file's vertices, end to end in one string.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "subcount/core/platform.hpp"

namespace subcount::detail::io {

class label_list {
 public:
  void push_back(std::string_view label) {
    text_ += label;
    ends_.push_back(text_.size());
  }

  [[nodiscard]] std::size_t size() const { return ends_.size(); }

  std::string_view operator[](std::size_t i) const {
    const std::size_t start = i == 0 ? 0 : ends_[i - 1];
    return {text_.data() + start, ends_[i] - start};
  }

 private:
  std::string text_;
  std::vector<std::size_t> ends_;
};

}  // namespace subcount::detail::io
