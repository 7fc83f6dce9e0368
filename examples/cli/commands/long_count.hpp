// Tells the user, as a count begins, that it will be long and that an estimate would not.
#pragma once

#include <functional>
#include <string>
#include <subcount/census.hpp>

#include "output/output.hpp"

namespace cli {

/// `opts` for a count that `foresee` can forecast. `instead` is the command that estimates it.
subcount::options warning_if_long(
    const subcount::options& opts, output& out, const std::string& instead,
    const std::function<subcount::forecast(const subcount::options&)>& foresee);

}  // namespace cli
