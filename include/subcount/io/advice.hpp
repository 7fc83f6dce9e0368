// What a refusal advises: each flag that was tried and gave a graph, with the size of that graph.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include "subcount/core/error.hpp"
#include "subcount/io/any_format.hpp"
#include "subcount/io/building/finished_graph.hpp"
#include "subcount/io/building/label_table.hpp"
#include "subcount/io/layout/readings.hpp"
#include "subcount/io/read_options.hpp"
#include "subcount/io/text/fields.hpp"
#include "subcount/io/text/line_reader.hpp"

namespace subcount::detail::io {

class advice {
 public:
  advice(const line_reader& lines, const read_options& opts) : lines_(lines), opts_(&opts) {}

  /// As in "; --header gives 8 vertices and 12 edges"; empty if no reading works.
  std::string on(const doubt& open) && {
    for (const reading& how : open.readings) attempt(how);
    return std::move(text_);
  }

 private:
  /// Each reads the whole input.
  static constexpr std::size_t most_attempts = 12;

  /// A reading may raise a further doubt, and then needs a second flag.
  void attempt(const reading& how) {
    const std::string flags = flags_of(how);
    const bool adds_to_an_offer =
        std::ranges::any_of(offered_, [&](auto& offer) { return flags.find(offer) != nowhere; });
    if (adds_to_an_offer || tried_.size() == most_attempts || !tried_.insert(flags)) return;
    try {
      const read_options opts = combined(*opts_, how);
      check_options(opts);
      const graph_file file = to_graph_file(std::move(read_drafts(lines_, opts, {})[0]));
      const edge_list& g = file.graph();
      text_ += phrase("; ", flags, " gives ",
                      size_in_words(g.vertex_count(), g.edges().size(), file.is_directed()));
      if (how.columns.empty()) offered_.push_back(flags);
    } catch (const doubt& further) {
      for (const reading& also : further.readings) attempt(combined(how, also));
    } catch (const error&) {
      // The input does not bear it out.
    }
  }

  line_reader lines_;
  const read_options* opts_;
  label_table tried_;
  std::vector<std::string> offered_;  // but for columns, whose numbers may start alike
  std::string text_;
};

}  // namespace subcount::detail::io
