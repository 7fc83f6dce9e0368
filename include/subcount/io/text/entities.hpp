// The character references, such as "&#252;" and "&uuml;", of formats that are written in ASCII.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "subcount/core/integers.hpp"
#include "subcount/io/text/encoding.hpp"
#include "subcount/io/text/fields.hpp"

namespace subcount::detail::io {

/// The character of a reference such as "#252" or "#xFC", or 0.
constexpr u32 numbered_character(std::string_view entity) {
  if (!entity.starts_with('#')) return 0;
  const u64 base = starts_as(entity, "#x") ? 16 : 10;
  u64 code = 0;
  for (const char c : entity.substr(base == 16 ? 2 : 1)) {
    const std::size_t digit = std::string_view("0123456789abcdef").find(to_lower(c));
    if (digit >= base) return 0;
    code = code * base + digit;
  }
  return code > 0x10FFFF || is_surrogate(code) ? 0 : static_cast<u32>(code);
}

/// The same, or the character that XML itself has this name for.
constexpr u32 xml_character(std::string_view entity) {
  if (entity == "amp") return '&';
  if (entity == "quot") return '"';
  if (entity == "apos") return '\'';
  if (entity == "lt") return '<';
  if (entity == "gt") return '>';
  return numbered_character(entity);
}

/// The same, or the character of ISO 8859-1 with this name.
constexpr u32 latin1_character(std::string_view entity) {
  std::string_view from_0xA0 =
      "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg "
      "plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest "
      "Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute "
      "Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml "
      "Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc "
      "euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash "
      "ugrave uacute ucirc uuml yacute thorn yuml";
  if (const u32 code = xml_character(entity)) return code;
  for (u32 code = 0xA0; !from_0xA0.empty(); ++code) {
    if (take_field(from_0xA0) == entity) return code;
  }
  return 0;
}

/// `text` with each reference that `character_of` knows made a character.
inline std::string without_entities(std::string_view text, u32 (*character_of)(std::string_view)) {
  constexpr std::size_t longest = 10;
  std::string plain;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const std::size_t end = text[i] == '&' ? text.substr(i, longest).find(';') : nowhere;
    if (const u32 code = end == nowhere ? 0 : character_of(text.substr(i + 1, end - 1))) {
      append_utf8(plain, code);
      i += end;
    } else {
      plain += text[i];
    }
  }
  return plain;
}

}  // namespace subcount::detail::io
