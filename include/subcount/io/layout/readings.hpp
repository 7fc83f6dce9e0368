// The ways to read a text that its content leaves open, and the choice among them.
//
// Whatever must be told from the content (the delimiter, the shape of the rows, a header, the
// columns) is a question with a few candidate readings. A reading is a set of options. If the
// evidence leaves one, it is read. If it leaves several, a `doubt` carries them up to `advice`,
// which tries each and names those that give a graph.
#pragma once

#include <string>
#include <utility>
#include <vector>

#include "subcount/core/error.hpp"
#include "subcount/io/graph_format.hpp"
#include "subcount/io/read_options.hpp"
#include "subcount/io/text/fields.hpp"
#include "subcount/io/text/line_reader.hpp"

namespace subcount::detail::io {

/// Options in which only what settles a question is set.
using reading = read_options;
using reading_list = std::vector<reading>;

/// How far the evidence bears out a reading.
enum class fit { none, possible, certain };

/// The command's flags for `how`. Columns imply a table.
inline std::string flags_of(const reading& how) {
  std::string flags;
  if (how.format != graph_format::automatic && how.columns.empty()) {
    flags += " --format " + to_string(how.format);
  }
  if (const char c = how.delimiter.value_or('\0')) {
    flags += " --delimiter " + (c == ' '    ? "space"
                                : c == '\t' ? "tab"
                                            : std::string{'\'', c, '\''});
  }
  if (how.comments != reading{}.comments) flags += " --comments '" + how.comments + "'";
  if (how.header) flags += *how.header ? " --header" : " --no-header";
  if (!how.columns.empty()) flags += " --columns " + how.columns[0] + "," + how.columns[1];
  if (how.bipartite) flags += " --bipartite";
  return std::string(trimmed(flags));
}

/// `opts`, with all that `how` sets.
inline read_options combined(read_options opts, const reading& how) {
  if (how.format != graph_format::automatic) opts.format = how.format;
  if (how.delimiter) opts.delimiter = how.delimiter;
  if (how.comments != reading{}.comments) opts.comments = how.comments;
  if (how.header) opts.header = how.header;
  if (!how.columns.empty()) opts.columns = how.columns;
  opts.bipartite |= how.bipartite;
  return opts;
}

/// A refusal, with the readings that the input bears out, likeliest first. None is tried yet.
class doubt : public io_error {
 public:
  doubt(const std::string& message, reading_list open)
      : io_error(message), readings(std::move(open)) {}

  reading_list readings;
};

template <message_part... Parts>
[[noreturn]] void refuse_offering(const line_reader& place, reading_list readings, Parts... cause) {
  throw doubt(phrase(place.place(), cause...), std::move(readings));
}

/// The rivals of "a table of edges" that the shape of the rows leaves open.
struct open_shapes {
  /// The first `cause` is the one that the message gives.
  void add(std::string cause, const reading_list& more, bool may_be_table = true) {
    if (question.empty()) question = std::move(cause);
    readings.insert(readings.end(), more.begin(), more.end());
    include_table = include_table && may_be_table;
  }

  std::string question;
  reading_list readings;
  bool include_table = true;
};

}  // namespace subcount::detail::io
