// Each sample, saved again as editors and spreadsheets do, or cut short.

#include <algorithm>
#include <cctype>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "io/reading.hpp"
#include "io/samples.hpp"
#include "support/catch.hpp"

namespace sc = subcount;
using test::outcome_of;

namespace {

std::string replaced(std::string text, std::string_view from, std::string_view to) {
  for (std::size_t at = 0; (at = text.find(from, at)) != std::string::npos; at += to.size()) {
    text.replace(at, from.size(), to);
  }
  return text;
}

std::string as_windows_1252(const std::string& text) { return replaced(text, "ë", "\xEB"); }

std::string as_utf16(const std::string& text, bool big_endian, bool marked) {
  std::string bytes = !marked ? "" : big_endian ? "\xFE\xFF" : "\xFF\xFE";
  for (const char c : as_windows_1252(text)) {
    bytes += big_endian ? std::string{'\0', c} : std::string{c, '\0'};
  }
  return bytes;
}

/// The same lines, with their ends and encodings in every combination.
std::vector<std::string> savings_of(const std::string& text) {
  std::vector<std::string> all;
  for (const std::string_view end : {"\n", "\r\n", "\r", " \n"}) {
    for (const std::string& lines : {text, text.substr(0, text.size() - 1)}) {
      const std::string saved = replaced(lines, "\n", end);
      all.insert(all.end(), {saved, "\xEF\xBB\xBF" + saved, as_windows_1252(saved),
                             as_utf16(saved, false, true), as_utf16(saved, true, true),
                             as_utf16(saved, false, false)});
    }
  }
  return all;
}

/// The same content, laid out in other ways.
std::vector<std::string> layouts_of(const test::sample& sample) {
  const std::string text(sample.text);
  const bool is_csv = text.find(',') < text.find('\n');
  std::vector<std::string> all{text, "\n\n" + text + "\n\n", replaced(text, "\n", "\n\n"),
                               replaced(text, "0.", "0,")};
  if (is_csv) {
    all.back() = replaced(replaced(text, ",", ";"), ".", ",");
    all.insert(all.end(), {replaced(text, ",", "\t"), replaced(text, ",", ", "),
                           replaced(text, "\n", "\n,,\n"), replaced(text, "\n", ",\n"),
                           "sep=;\n" + replaced(text, ",", ";")});
  }
  const std::size_t first_end = text.find('\n');
  const bool has_labels_on_top = text.find("Ann") < first_end;
  const bool is_code = sample.format.ends_with('6');
  if (!has_labels_on_top && !is_code) {
    for (int (*change)(int) : {::toupper, ::tolower}) {
      std::string& changed = all.emplace_back(text);
      std::transform(text.data(), text.data() + first_end, changed.begin(), change);
    }
  }
  const bool may_have_title = !is_code && sample.format != "adjlist" && !text.starts_with("Ann");
  if (may_have_title) {
    all.push_back("Who knows whom in our club\n" + text);
    all.push_back("Friends\nAs of March, 2020\n\n" + text);
    if (is_csv) all.push_back("Table 1: friends,,,\n,,,\n" + text);
  }
  return all;
}

}  // namespace

TEST_CASE("Each sample is told from its content, and read the same if its format is stated") {
  for (const test::sample& sample : test::samples) {
    const std::string text(sample.text);
    CAPTURE(text);
    CHECK(outcome_of(text, {.format = sc::parse_graph_format(sample.format)}) == sample.shape);
    REQUIRE(outcome_of(text) == sample.shape);
    CHECK(to_string(test::read_text(text).format()) == sample.format);
  }
}

TEST_CASE("Each sample reads the same however it was saved") {
  for (const test::sample& sample : test::samples) {
    for (const std::string& layout : layouts_of(sample)) {
      CAPTURE(layout);
      for (const std::string& saved : savings_of(layout)) {
        const std::string outcome = outcome_of(saved);
        CHECK(outcome == sample.shape);
        if (outcome != sample.shape) break;
      }
    }
  }
}

TEST_CASE("A sample that declares its size is never read silently when it is cut short") {
  for (const test::sample& sample : test::samples) {
    if (!sample.declares_size) continue;
    const std::size_t past_header = sample.text.size() / 2;
    for (std::size_t size = past_header; size < sample.text.size(); ++size) {
      const std::string text(sample.text.substr(0, size));
      const std::string outcome = outcome_of(text);
      CAPTURE(text, outcome);
      CHECK((outcome == sample.shape || outcome.starts_with("refused") ||
             test::notes_of(test::read_text(text)).find("not a size") != std::string::npos));
    }
  }
}

TEST_CASE("Text in another encoding becomes UTF-8, and a guess is noted") {
  const sc::graph_file file = test::read_text("caf\xE9 \x80\x31\n");
  CHECK(test::labels_of(file) == "café €1");
  CHECK(test::notes_of(file) == "took the text for Windows-1252");
  CHECK(outcome_of(std::string("\xFF\xFE\x3D\xD8\x00\xDE \0a\0", 10)) == "a-😀");
  CHECK_THAT(outcome_of(std::string("\xFF\xFE"
                                    "a\0 \0b",
                                    7)),
             test::mentions("UTF-16"));
}
