// What a `typed::graph` asks of the engines.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "subcount/core/options.hpp"
#include "subcount/graph/graph_source.hpp"
#include "subcount/graph/types/given_types.hpp"
#include "subcount/graph/types/typed_form.hpp"

namespace subcount::boundary {

struct formed_types {
  std::shared_ptr<const typed_host> host;
  /// It is part of the host.
  const typed_form* form;
};

/// `g` has been ranked with its directions, and has each edge that `types` names.
SUBCOUNT_ENTRY formed_types form_types(const graph_source& g, const given_types& types,
                                       bool is_directed, const options& opts);

}  // namespace subcount::boundary

#if !defined(SUBCOUNT_SEPARATE_COMPILATION)
#include "subcount/graph/types/forming.ipp"
#endif
