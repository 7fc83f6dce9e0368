#include "host_graph.hpp"

#include <stdexcept>
#include <variant>

namespace cli {

host_graph::host_graph(const arguments& args, const subcount::graph_file& file,
                       const subcount::options& opts)
    : file_(file) {
  if (args.typed) with_types_ = typed_graph(file, {}, {.threads = opts.threads});
}

answer host_graph::count(subcount::request asked, const subcount::options& opts) const {
  asked = completed(asked, nullptr);
  return with_types_ ? cli::submit(asked, nullptr, *with_types_, opts)
                     : cli::submit(asked, edges(), opts);
}

answer host_graph::count(subcount::request asked, const any_pattern& p,
                         const subcount::options& opts) const {
  asked = completed(asked, &p);
  return with_types_
             ? cli::submit(asked, &std::get<subcount::typed::pattern>(p), *with_types_, opts)
             : cli::submit(asked, edges(), opts);
}

answer host_graph::count_at(subcount::request asked, const any_pattern& p,
                            const std::vector<std::uint32_t>& vertices,
                            const subcount::options& opts) const {
  asked = completed(asked, &p);
  return with_types_ ? subcount::submit(asked, *with_types_, subcount::at(vertices), opts)
                     : subcount::submit(asked, edges(), subcount::at(vertices), opts);
}

subcount::request host_graph::completed(subcount::request asked, const any_pattern* p) const {
  if (p != nullptr) std::visit([&](const auto& own) { asked.of = own; }, *p);
  asked.typed = with_types_.has_value();
  asked.directed = file_.is_directed() && !asked.typed;  // a typed graph knows its directions
  return asked;
}

void check_size_with_types(const arguments& args) {
  const unsigned most = args.directed ? 4 : 5;
  if (args.typed && args.k > most)
    throw std::runtime_error("with types, -k is from 3 to 5, or at most 4 with --directed");
}

}  // namespace cli
