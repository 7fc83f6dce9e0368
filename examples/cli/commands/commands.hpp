// The subcommands, each in the file of its name. They return the exit status.
#pragma once

#include <string>

#include "arguments.hpp"

namespace cli {

int run_info(const arguments& args, output& out);
int run_census(const arguments& args, output& out);
int run_orbits(const arguments& args, output& out);
int run_count(const arguments& args, output& out);
int run_estimate(const arguments& args, output& out);
int run_sample(const arguments& args, output& out);
int run_motifs(const arguments& args, output& out);
int run_rewire(const arguments& args, output& out);
int run_compare(const arguments& args, output& out);
int run_find(const arguments& args, output& out);
int run_list(const arguments& args, output& out);
int run_explain(const arguments& args, output& out);
int run_graphlets(const arguments& args, output& out);
int run_orca(const arguments& args, output& out);

/// Whether only the typed verbs can take the patterns as they are written. See patterns.cpp.
bool patterns_need_types(const arguments& args);
/// Whether it has neither directions nor types. Text that is no pattern at all passes.
bool is_plain_pattern(const std::string& text);

}  // namespace cli
