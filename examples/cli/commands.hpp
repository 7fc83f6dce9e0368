// The subcommands. Each function, in the file of that name, declares one's arguments and the
// callback that runs it. A callback reports a failure by throwing.
#pragma once

#include <CLI/CLI.hpp>

namespace cli {

void add_info(CLI::App& app);
void add_census(CLI::App& app);
void add_orbits(CLI::App& app);
void add_orca(CLI::App& app);

}  // namespace cli
