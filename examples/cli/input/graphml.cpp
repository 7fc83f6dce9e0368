#include "graphml.hpp"

#include <expat.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <exception>
#include <memory>
#include <new>
#include <utility>

#include "graphml_attribute.hpp"
#include "output/quoting.hpp"

namespace cli {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;

/// Elements within elements. It is far above any real file.
constexpr std::size_t max_nesting = 256;

/// The start of `text` in quotes, fit to be shown in a message.
std::string excerpt(std::string_view text) {
  std::size_t length = std::min<std::size_t>(text.size(), 40);
  while (length < text.size() && (text[length] & 0xC0) == 0x80) ++length;  // a whole character
  return json_text(std::string(text.substr(0, length)) + (length < text.size() ? "..." : ""));
}

template <std::size_t Size>
bool is_one_of(std::string_view word, const std::array<const char*, Size>& words) {
  return std::find(words.begin(), words.end(), word) != words.end();
}

/// Most formats in XML, such as GEXF, call their root element by their own name.
std::string format_with_root(std::string_view root) {
  constexpr std::array named{"gexf", "gxl", "sbml"};
  if (!is_one_of(root, named)) return "XML with the root " + excerpt(root);
  std::string name(root);
  for (char& c : name) c = static_cast<char>(c - 'a' + 'A');
  return name;
}

/// The prefixes of XML namespaces that are in force. Expat would refuse an undeclared prefix, which
/// files that people have edited often have.
class namespace_scopes {
 public:
  void open(const char** attributes) {
    sizes_.push_back(declared_.size());
    for (; *attributes != nullptr; attributes += 2) {
      const std::string_view name = attributes[0];
      if (name == "xmlns") declared_.emplace_back("", attributes[1]);
      if (name.starts_with("xmlns:")) declared_.emplace_back(name.substr(6), attributes[1]);
    }
  }

  void close() {
    declared_.resize(sizes_.back());
    sizes_.pop_back();
  }

  /// The namespace of an element, or its prefix if that is not declared.
  [[nodiscard]] std::string_view of(std::string_view tag) const {
    const std::string_view prefix = tag.find(':') != nowhere ? tag.substr(0, tag.find(':')) : "";
    const auto found = std::find_if(declared_.rbegin(), declared_.rend(),
                                    [&](const auto& each) { return each.first == prefix; });
    return found == declared_.rend() ? prefix : found->second;
  }

 private:
  std::vector<std::pair<std::string, std::string>> declared_;
  std::vector<std::size_t> sizes_;  // of `declared_` outside each open element
};

/// One outer <graph>. Its edges wait until it ends, since an edge may come before its nodes.
struct open_graph {
  using data_list = std::vector<graphml_attribute::data>;

  struct node {
    std::string id;
    std::size_t line;
    data_list data{};
  };

  struct edge {
    std::string source;
    std::string target;
    std::size_t line;
    bool is_undirected;
    data_list data{};
  };

  subcount::graph_file_builder builder;
  std::vector<node> nodes;  // only if they have types
  std::vector<edge> edges;
  bool is_declared_undirected = false;
  bool has_nodes = false;
  bool has_directions = false;
  bool has_weights = false;
};

class graphml_reader {
 public:
  /// If the text `was_converted`, it has been taken for UTF-16 or Windows-1252.
  graphml_reader(const subcount::read_options& how, bool was_converted)
      : name_(how.name),
        was_converted_(was_converted),
        keeps_directions_(how.directed),
        wanted_(how.types.value_or(subcount::type_options{})),
        node_types_("node", wanted_.vertex_table.empty() ? wanted_.vertex_types : ""),
        edge_types_("edge", wanted_.edge_types),
        signs_("edge", wanted_.signs) {
    if (!parser_) throw std::bad_alloc();
    XML_SetUserData(parser_.get(), this);
    XML_SetElementHandler(
        parser_.get(),
        [](void* self, const char* tag, const char** attributes) {
          guarded(self, [&](graphml_reader& t) { t.open(tag, attributes); });
        },
        [](void* self, const char*) { guarded(self, [](graphml_reader& t) { t.close(); }); });
    XML_SetCharacterDataHandler(parser_.get(), [](void* self, const char* text, int size) {
      guarded(self, [&](graphml_reader& t) {
        if (t.open_.back() == element::value)
          t.value_->append(text, static_cast<std::size_t>(size));
      });
    });
    XML_SetXmlDeclHandler(parser_.get(), [](void* self, const char*, const char* encoding, int) {
      if (encoding == nullptr) return;
      guarded(self, [&](graphml_reader& t) { t.check_encoding(encoding); });
    });
    XML_SetEntityDeclHandler(parser_.get(), [](void* self, const char* entity, auto...) {
      guarded(self, [&](graphml_reader& t) {
        t.refuse("the XML declares the entity " + excerpt(entity) + "; entities are not read");
      });
    });
    XML_SetSkippedEntityHandler(parser_.get(), [](void* self, const char* entity, int) {
      guarded(self, [&](graphml_reader& t) {
        if (t.open_.empty() || t.open_.back() != element::other) t.refuse_entity(entity);
      });
    });
  }

  std::vector<subcount::graph_file> read(std::string_view xml) && {
    constexpr std::size_t block = std::size_t{1} << 24;
    while (xml.starts_with('\n') || xml.starts_with('\r') || xml.starts_with(' ')) {
      if (xml.starts_with('\n')) ++lines_above_;
      xml.remove_prefix(1);
    }
    if (xml.ends_with('\x1A')) xml.remove_suffix(1);  // the end-of-file mark of DOS
    xml_ = xml;
    for (bool is_last = false; !is_last; xml.remove_prefix(std::min(block, xml.size()))) {
      is_last = xml.size() <= block;
      const auto size = static_cast<int>(std::min(block, xml.size()));
      if (XML_Parse(parser_.get(), xml.data(), size, is_last) == XML_STATUS_OK) continue;
      if (failure_) std::rethrow_exception(failure_);
      const XML_Error fault = XML_GetErrorCode(parser_.get());
      if (fault == XML_ERROR_NO_MEMORY) throw std::bad_alloc();
      const bool is_cut = fault == XML_ERROR_NO_ELEMENTS || fault == XML_ERROR_UNCLOSED_TOKEN;
      refuse(is_cut ? "the XML is cut short" : std::string("bad XML: ") + XML_ErrorString(fault));
    }
    if (graphs_.empty()) refuse("there is no <graph> in the input");
    return std::move(graphs_);
  }

 private:
  /// A `value` is a <data> or a <default> whose text is kept.
  enum class element { root, key, outer_graph, graph, node, edge, value, other };

  /// An exception must not pass through the parser, which is C.
  static void guarded(void* self, auto action) noexcept {
    auto& reader = *static_cast<graphml_reader*>(self);
    if (reader.failure_) return;
    try {
      action(reader);
    } catch (...) {
      reader.failure_ = std::current_exception();
      XML_StopParser(reader.parser_.get(), XML_FALSE);
    }
  }

  static std::string_view local_name(std::string_view tag) { return tag.substr(tag.find(':') + 1); }

  static std::string_view attribute(const char** attributes, std::string_view name) {
    for (; *attributes != nullptr; attributes += 2) {
      if (attributes[0] == name) return attributes[1];
    }
    return {};
  }

  void check_encoding(std::string_view encoding) const {
    constexpr std::array like_1252{"windows-1252", "cp1252", "iso-8859-1", "iso8859-1", "latin1",
                                   "us-ascii",     "ascii",  "utf-8",      "utf8"};
    const std::string lower = lower_case(encoding);
    if (!was_converted_ || is_one_of(lower, like_1252) || lower.starts_with("utf-16")) return;
    refuse("the encoding " + excerpt(encoding) + " is not read; convert the file to UTF-8");
  }

  [[noreturn]] void refuse_entity(std::string_view entity) const {
    refuse("the entity " + excerpt(entity) + " is declared in another file, which is not read");
  }

  /// Below a DOCTYPE, Expat drops from an attribute any entity that it does not know.
  void check_entities_in_tag() const {
    std::string_view tag =
        xml_.substr(static_cast<std::size_t>(XML_GetCurrentByteIndex(parser_.get())),
                    static_cast<std::size_t>(XML_GetCurrentByteCount(parser_.get())));
    for (std::size_t mark = 0; (mark = tag.find('&')) != nowhere;) {
      tag.remove_prefix(mark + 1);
      const std::string_view entity = tag.substr(0, tag.find(';'));
      constexpr std::array built_in{"amp", "quot", "apos", "lt", "gt"};
      if (!entity.starts_with('#') && !is_one_of(entity, built_in)) refuse_entity(entity);
    }
  }

  void open(std::string_view tag, const char** attributes) {
    if (open_.size() == max_nesting) {
      refuse("elements are nested more than " + std::to_string(max_nesting) + " deep");
    }
    scopes_.open(attributes);
    const std::string_view space = scopes_.of(tag);
    tag = local_name(tag);
    if (open_.empty()) {
      if (tag != "graphml") refuse("this is " + format_with_root(tag) + ", not GraphML");
      own_space_ = space;
      return open_.push_back(element::root);
    }
    if (tag == "include" && space.ends_with("/XInclude") && open_.back() != element::other) {
      refuse("an <include> of another file is not read; put its content in its place");
    }
    const bool is_own = space == own_space_ || space.empty() ||
                        space.starts_with("http://graphml.graphdrawing.org");
    open_.push_back(is_own ? take(tag, attributes, open_.back()) : element::other);
  }

  element take(std::string_view tag, const char** attributes, element parent) {
    if (parent == element::other || parent == element::value) return element::other;
    if (parent == element::key) {
      value_ = &keys_.back().default_value;
      return tag == "default" && wants_attributes() ? element::value : element::other;
    }
    if (tag == "hyperedge" || tag == "locator") {
      refuse("a <" + std::string(tag) + "> is not read");
    }
    if (tag == "key") return take_key(attributes);
    if (tag == "data") return take_data(attribute(attributes, "key"), parent);
    if (tag == "graph") {
      if (parent == element::root) find_attributes();
      const std::string_view edges = attribute(attributes, "edgedefault");
      graph_.has_directions |= edges == "directed";
      graph_.is_declared_undirected |= edges == "undirected";
      const bool is_within_undirected =
          !undirected_by_default_.empty() && undirected_by_default_.back();
      undirected_by_default_.push_back(edges.empty() ? is_within_undirected
                                                     : edges == "undirected");
      return parent == element::root ? element::outer_graph : element::graph;
    }
    if (tag != "node" && tag != "edge") return element::other;
    if (parent != element::outer_graph && parent != element::graph) {
      refuse("a <" + std::string(tag) + "> is outside any <graph>");
    }
    check_entities_in_tag();
    return tag == "node" ? take_node(attribute(attributes, "id")) : take_edge(attributes);
  }

  [[nodiscard]] bool wants_attributes() const {
    return node_types_.is_wanted() || edge_types_.is_wanted() || signs_.is_wanted();
  }

  element take_key(const char** attributes) {
    const std::string_view id = attribute(attributes, "id");
    const std::string_view name = attribute(attributes, "attr.name");
    const std::string_view type = attribute(attributes, "attr.type");
    if (name == "weight") weight_key_ = id;
    keys_.push_back({std::string(id), std::string(name.empty() ? id : name),
                     std::string(attribute(attributes, "for")), type.empty() || type == "string"});
    return element::key;
  }

  void find_attributes() {
    for (graphml_attribute* wanted : {&node_types_, &edge_types_, &signs_}) {
      const std::string fault = wanted->find_in(keys_);
      if (!fault.empty()) throw subcount::io_error(name_ + ": " + fault);
    }
    if (!wanted_.vertex_table.empty() && !graphs_.empty()) {
      refuse("a second <graph> starts here, but --vertex-table is for GraphML with only one");
    }
  }

  element take_data(std::string_view key, element parent) {
    open_graph::data_list* data = nullptr;
    if (parent == element::node && node_types_.has_key(key)) {
      data = &graph_.nodes[owners_.back()].data;
    } else if (parent == element::edge && (edge_types_.has_key(key) || signs_.has_key(key))) {
      data = &graph_.edges[owners_.back()].data;
    } else {
      graph_.has_weights |= parent == element::edge && key == weight_key_;
      return element::other;
    }
    data->push_back({std::string(key)});
    value_ = &data->back().text;
    return element::value;
  }

  element take_node(std::string_view id) {
    if (id.empty()) refuse("a node has no id");
    if (!graph_.builder.add_vertex(id)) refuse("two nodes have the id " + excerpt(id));
    graph_.has_nodes = true;
    owners_.push_back(graph_.nodes.size());
    if (node_types_.is_wanted()) graph_.nodes.push_back({std::string(id), line()});
    return element::node;
  }

  element take_edge(const char** attributes) {
    const std::string_view source = attribute(attributes, "source");
    const std::string_view target = attribute(attributes, "target");
    if (source.empty() || target.empty()) refuse("an edge lacks its source or target");
    const std::string directed = lower_case(attribute(attributes, "directed"));
    const bool is_arc = directed == "true" || directed == "1";
    owners_.push_back(graph_.edges.size());
    graph_.edges.push_back({std::string(source), std::string(target), line(),
                            directed.empty() ? undirected_by_default_.back() : !is_arc});
    graph_.has_directions |= is_arc;
    return element::edge;
  }

  void close() {
    if (open_.back() == element::outer_graph) finish(std::exchange(graph_, {}));
    if (open_.back() == element::outer_graph || open_.back() == element::graph)
      undirected_by_default_.pop_back();
    if (open_.back() == element::node || open_.back() == element::edge) owners_.pop_back();
    open_.pop_back();
    scopes_.close();
  }

  void type_node(const open_graph::node& node, subcount::graph_file_builder& builder) const {
    try {
      for (const std::string& type : node_types_.values_in(node.data)) {
        if (type.empty()) refuse_at(node.line, "the vertex " + excerpt(node.id) + " has no type");
        builder.set_vertex_type(node.id, type);
      }
    } catch (const subcount::invalid_argument& fault) {
      refuse_at(node.line, fault.what());
    }
  }

  void type_last_edge(const open_graph::edge& e, subcount::graph_file_builder& builder) const {
    try {
      for (const std::string& type : edge_types_.values_in(e.data)) builder.add_edge_type(type);
      for (const std::string& number : signs_.values_in(e.data)) builder.add_edge_sign(number);
    } catch (const subcount::invalid_argument& fault) {
      refuse_at(e.line, fault.what());
    }
  }

  void finish(open_graph g) {
    if (keeps_directions_ && g.is_declared_undirected && !g.has_directions) {
      throw subcount::io_error(
          name_ +
          ": --directed is for directed graphs, but this one has edgedefault=\"undirected\"");
    }
    if (node_types_.is_wanted() && !g.has_nodes && !g.edges.empty()) {
      refuse("there is no <node> to give the vertices their types");
    }
    g.builder.set_vertex_table(wanted_.vertex_table, wanted_.vertex_types);
    for (const open_graph::node& node : g.nodes) type_node(node, g.builder);
    for (const open_graph::edge& e : g.edges) {
      for (const std::string_view end : {std::string_view(e.source), std::string_view(e.target)}) {
        if (!g.has_nodes || g.builder.has_vertex(end)) continue;
        refuse_at(e.line, "an edge ends at " + excerpt(end) + ", but no node has that id");
      }
      g.builder.add_edge(e.source, e.target);
      type_last_edge(e, g.builder);
      if (!keeps_directions_ || !e.is_undirected || e.source == e.target) continue;
      g.builder.add_edge(e.target, e.source);
      type_last_edge(e, g.builder);
    }
    if (!g.has_nodes && !g.edges.empty()) g.builder.add_note("took the vertices from the edges");
    if (g.has_directions && !keeps_directions_)
      g.builder.add_note("ignored directions (--directed keeps them)");
    if (g.has_weights) g.builder.add_note("ignored weights");
    graphs_.push_back(keeps_directions_ ? g.builder.build_directed() : g.builder.build());
  }

  [[nodiscard]] std::size_t line() const {
    return lines_above_ + XML_GetCurrentLineNumber(parser_.get());
  }

  [[noreturn]] void refuse_at(std::size_t line, const std::string& cause) const {
    throw subcount::io_error(name_ + ":" + std::to_string(line) + ": " + cause);
  }

  [[noreturn]] void refuse(const std::string& cause) const { refuse_at(line(), cause); }

  // The text is UTF-8 by now, whatever its declaration says.
  std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> parser_{XML_ParserCreate("UTF-8"),
                                                                  XML_ParserFree};
  std::string name_;
  bool was_converted_;
  bool keeps_directions_;
  subcount::type_options wanted_;
  graphml_attribute node_types_;
  graphml_attribute edge_types_;
  graphml_attribute signs_;
  std::vector<graphml_key> keys_;
  std::vector<std::size_t> owners_;  // the place in `graph_` of each open node or edge
  std::string* value_ = nullptr;     // the text of the open value
  std::string_view xml_;
  open_graph graph_;
  std::vector<subcount::graph_file> graphs_;
  namespace_scopes scopes_;
  std::string own_space_;  // of the root
  std::string weight_key_ = "weight";
  std::vector<element> open_;
  std::vector<bool> undirected_by_default_;  // in each open <graph>
  std::size_t lines_above_ = 0;
  std::exception_ptr failure_;
};

}  // namespace

bool starts_as_graphml(std::string_view bytes) {
  std::string text(bytes);
  std::erase(text, '\0');
  const std::string_view start = std::string_view(text).substr(
      std::min(text.find_first_not_of(" \t\r\n\xEF\xBB\xBF\xFE\xFF"), text.size()));
  const std::string_view tag = start.substr(0, start.find_first_of(" \t\r\n>"));
  return start.starts_with("<?xml") || start.starts_with("<!--") ||
         start.starts_with("<!DOCTYPE graphml") || tag == "<graphml" ||
         (tag.starts_with('<') && tag.ends_with(":graphml"));
}

std::vector<subcount::graph_file> read_graphml(std::streambuf& input,
                                               const subcount::read_options& how) {
  std::string bytes;
  std::string block(std::size_t{1} << 16, '\0');
  while (const std::streamsize got = input.sgetn(block.data(), std::ssize(block))) {
    const std::string_view fresh(block.data(), static_cast<std::size_t>(got));
    // No text has these, even in UTF-16, and a device may give them without end.
    if (fresh.find(std::string_view("\0\0\0", 3)) != nowhere) {
      throw subcount::io_error(how.name + ": zero bytes: this is binary data, not GraphML");
    }
    bytes += fresh;
  }
  const std::string text = subcount::to_utf8(bytes);
  const bool was_converted = !bytes.ends_with(text);
  std::string().swap(bytes);
  return graphml_reader(how, was_converted).read(text);
}

}  // namespace cli
