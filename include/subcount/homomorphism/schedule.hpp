// A circuit in which every atom has its plan, ready to be run.
#pragma once

#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include "subcount/homomorphism/pieces/circuit.hpp"
#include "subcount/homomorphism/pinned/program.hpp"
#include "subcount/homomorphism/pinned/walk.hpp"

namespace subcount::detail {

/// A program that the compiler has turned into code of its own.
struct compiled_walk {
  void (*run)(pinned_walk&) = nullptr;
  u32 slots = 0;
};

/// One pinned plan for one atom, as part of a network.
struct candidate {
  /// The vertices whose highest image is the anchor.
  vertex_set rivals = 0;
  std::vector<step_id> scatters;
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
  [[gnu::cold]] schedule(circuit all, std::span<const table_id> wanted,
                         const deferred<step_network> auto& steps,
                         std::vector<const candidate*> picked)
      : tables(std::move(all)), chosen(std::move(picked)), readers(tables.size()) {
    std::vector<table_id> unread(wanted.begin(), wanted.end());
    const std::vector<u32> needed = stages_needed(tables);
    for (std::size_t i = 0; i < unread.size(); ++i) {
      const table_id id = unread[i];
      if (readers[id]++ != 0) continue;
      for (const table_id input : tables[id].inputs()) unread.push_back(input);
      if (!tables[id].is_pinned()) continue;
      if (stages.size() < needed[id]) stages.resize(needed[id]);
      stages[needed[id] - 1].outputs.push_back(id);
    }
    for (pinned_stage& stage : stages) {
      std::vector<step_id> scatters;
      for (const table_id id : stage.outputs) {
        scatters.insert(scatters.end(), chosen[id]->scatters.begin(), chosen[id]->scatters.end());
      }
      stage.program = program_writer(steps, scatters).program();
      if (stage.outputs.size() == 1) stage.compiled = chosen[stage.outputs[0]]->compiled;
    }
  }

  /// Equal for schedules that deal the homomorphisms out to the roots in the same way.
  [[nodiscard]] u64 fingerprint() const {
    u64 hash = 0;
    for (const candidate* const each : chosen)
      hash = scramble(hash + 1 + (each != nullptr ? each->rivals : 0));
    return hash;
  }

  circuit tables;
  /// By table, its candidate if it is pinned.
  std::vector<const candidate*> chosen;
  /// How often each table is read, by others or as a result. Some are not read at all.
  std::vector<std::size_t> readers;
  /// In the order in which they are run. Other tables are built when they are first read.
  std::vector<pinned_stage> stages;
};

}  // namespace subcount::detail
