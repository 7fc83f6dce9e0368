// Text without its letter case, and with accents written one way, for the Latin, Greek and Cyrillic
// alphabets.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>

#include "subcount/core/integers.hpp"
#include "subcount/io/text/encoding.hpp"
#include "subcount/io/text/fields.hpp"

namespace subcount::detail::io {

constexpr u32 small_letter(u32 code) {
  struct capitals {
    u32 first;
    u32 last;
    u32 small_of_first;  ///< if that is the next code, capitals and small letters alternate
  };
  constexpr capitals runs[] = {
      {0xB5, 0xB5, 0x3BC},     {0xC0, 0xD6, 0xE0},    {0xD8, 0xDE, 0xF8},
      {0x100, 0x12E, 0x101},   {0x132, 0x136, 0x133}, {0x139, 0x147, 0x13A},
      {0x14A, 0x176, 0x14B},   {0x178, 0x178, 0xFF},  {0x179, 0x17D, 0x17A},
      {0x1A0, 0x1A0, 0x1A1},   {0x1AF, 0x1AF, 0x1B0}, {0x218, 0x21A, 0x219},
      {0x386, 0x386, 0x3AC},   {0x388, 0x38A, 0x3AD}, {0x38C, 0x38C, 0x3CC},
      {0x38E, 0x38F, 0x3CD},   {0x391, 0x3AB, 0x3B1}, {0x3C2, 0x3C2, 0x3C3},
      {0x400, 0x40F, 0x450},   {0x410, 0x42F, 0x430}, {0x1EA0, 0x1EF8, 0x1EA1},
      {0x2126, 0x2126, 0x3C9}, {0x212B, 0x212B, 0xE5}};
  for (const auto [first, last, small_of_first] : runs) {
    const bool is_small_already = small_of_first == first + 1 && (code - first) % 2 != 0;
    if (code >= first && code <= last && !is_small_already) return code - first + small_of_first;
  }
  return code;
}

/// Appends a small letter as its plain letter and its accents, as Unicode's form NFD has it.
inline void append_decomposed(std::string& text, u32 code) {
  struct accent {
    u32 mark;
    std::u32string_view letters;  ///< each with the mark, and then without it
  };
  static constexpr accent accents[] = {
      {0x300, U"àaèeìiòoùuѐеѝиầâằăềêồôờơừưỳy"},
      {0x301, U"áaéeíióoúuýyćcĺlńnŕrśsźzΐϊάαέεήηίιΰϋόούυώωѓгќкấâắăếêốôớơứư"},
      {0x302, U"âaêeîiôoûuĉcĝgĥhĵjŝsŵwŷyậạệẹộọ"},
      {0x303, U"ãañnõoĩiũuẫâẵăẽeễêỗôỡơữưỹy"},
      {0x304, U"āaēeīiōoūu"},
      {0x306, U"ăaĕeğgĭiŏoŭuйиўуặạ"},
      {0x307, U"ċcėeġgżz"},
      {0x308, U"äaëeïiöoüuÿyϊιϋυёеїі"},
      {0x309, U"ảaẩâẳăẻeểêỉiỏoổôởơủuửưỷy"},
      {0x30A, U"åaůu"},
      {0x30B, U"őoűu"},
      {0x30C, U"čcďděeľlňnřršsťtžz"},
      {0x31B, U"ơoưu"},
      {0x323, U"ạaẹeịiọoợơụuựưỵy"},
      {0x326, U"șsțt"},
      {0x327, U"çcģgķkļlņnŗrşsţt"},
      {0x328, U"ąaęeįiųu"},
  };
  for (const auto& [mark, letters] : accents) {
    for (std::size_t i = 0; i < letters.size(); i += 2) {
      if (letters[i] != code) continue;
      append_decomposed(text, letters[i + 1]);
      return append_utf8(text, mark);
    }
  }
  append_utf8(text, code);
}

/// Equal for two texts in UTF-8 that differ only in case or in their Unicode form.
inline std::string caseless(std::string_view text) {
  std::string key;
  while (!text.empty()) {
    const std::size_t length = std::max<std::size_t>(utf8_length(text), 1);
    if (length == 1) {
      key += to_lower(text[0]);
    } else {
      append_decomposed(key, small_letter(leading_code(text, length)));
    }
    text.remove_prefix(length);
  }
  return key;
}

}  // namespace subcount::detail::io
