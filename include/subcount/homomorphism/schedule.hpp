// A circuit in which every atom has its plan, ready to be run.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include "subcount/homomorphism/circuit.hpp"
#include "subcount/homomorphism/pinned/program.hpp"
#include "subcount/homomorphism/pinned/walk.hpp"

namespace subcount::detail {

/// A program that the compiler has turned into code of its own.
struct compiled_walk {
  void (*run)(pinned_walk<u64>&) = nullptr;
  u32 slots = 0;
};

/// One pinned plan for one atom, as part of a network.
struct candidate {
  std::vector<step_id> credits;
  /// With all that they are made from.
  std::vector<step_id> steps;
  /// Those of them that are fused if no other plan reads them.
  std::vector<step_id> fusable;
  /// How many of them lie within a second pin, and so work in batches.
  std::size_t batched_steps = 0;
  compiled_walk compiled;
};

/// Pinned tables that need none of one another. One program fills them all, so they share every
/// list and value that they have in common.
struct pinned_stage {
  std::vector<table_id> outputs;
  pinned_program program;
  compiled_walk compiled;
};

struct schedule {
  /// `chosen` has a candidate in `steps` for each table that is pinned.
  schedule(circuit all, std::span<const table_id> wanted, const step_network& steps,
           std::span<const candidate* const> chosen)
      : tables(std::move(all)), readers(tables.size()) {
    std::vector<std::size_t> stages_before(tables.size());
    for (const table_id id : wanted) add_reader(id, stages_before);
    for (pinned_stage& stage : stages) {
      std::vector<step_id> credits;
      for (const table_id id : stage.outputs) {
        credits.insert(credits.end(), chosen[id]->credits.begin(), chosen[id]->credits.end());
      }
      stage.program = program_writer(steps, credits).program();
      if (stage.outputs.size() == 1) stage.compiled = chosen[stage.outputs[0]]->compiled;
    }
  }

  circuit tables;
  /// How often each table is read, by others or as a result. Some are not read at all.
  std::vector<std::size_t> readers;
  /// In the order in which they are run. Other tables are built when they are first read.
  std::vector<pinned_stage> stages;

 private:
  /// Returns the number of stages that must be over before the table can be read.
  std::size_t add_reader(table_id id, std::vector<std::size_t>& stages_before) {
    if (readers[id]++ != 0) return stages_before[id];
    std::size_t first = 0;
    for (const table_id input : tables[id].inputs()) first = std::max(first, add_reader(input, stages_before));
    if (!tables[id].is_pinned()) return stages_before[id] = first;
    if (stages.size() == first) stages.emplace_back();
    stages[first].outputs.push_back(id);
    return stages_before[id] = first + 1;
  }
};

}  // namespace subcount::detail
