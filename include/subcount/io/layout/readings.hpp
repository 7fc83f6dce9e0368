// Represents the doubt that is left when a file's content fits more than one way of reading it.
//
// The reader may have to guess the delimiter, the format, whether there is a header, and the
// columns of the endpoints. Each possible answer is a *reading*: the options that a user would set
// to say so. If the evidence leaves one reading, the file is read that way. If it leaves several,
// the reader throws a `doubt` that lists them. `advice` then tries each, and tells the user the
// flags of those that give a graph.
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

/// Options in which only the fields that answer one open question are set.
using reading = read_options;
using reading_list = std::vector<reading>;

/// How well the content of a file fits a reading.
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

/// An error that lists the readings that fit the input, likeliest first. None has been tried yet.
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

/// The formats other than a table of edges that the rows could be in, such as a matrix or lists of
/// neighbours.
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
