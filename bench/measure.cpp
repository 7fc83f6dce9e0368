#include "measure.hpp"

#include <algorithm>
#include <chrono>
#include <condition_variable>
#include <cstddef>
#include <deque>
#include <exception>
#include <functional>
#include <iostream>
#include <limits>
#include <mutex>
#include <optional>
#include <stop_token>
#include <string>
#include <thread>
#include <utility>
#include <vector>

#include <benchmark/benchmark.h>
#include <subcount/core/error.hpp>

#include "answers.hpp"
#include "graphs/inputs.hpp"
#include "jobs.hpp"
#include "peer.hpp"
#include "process.hpp"
#include "results.hpp"
#include "settings.hpp"

namespace bench {
namespace {

/// For peers that run when subcount's own entry has been filtered out.
const answer_map& expected_answers(const job& task, row& line, const variant& baseline) {
  if (!line.expected) line.expected = task.run(line.graph->graph(), baseline.options).answers;
  return *line.expected;
}

/// The peak memory of a fresh process that, like a peer, reads the file and does the job once.
double own_peak_bytes(const job& task, const input& graph, const variant& way) {
  return run_process(shell_word(own_executable()) + " --once --job " + shell_word(task.name) +
                     " --graph " + shell_word(graph.file().string()) + " --threads " +
                     std::to_string(way.options.threads) + " --simd " + way.simd_name)
      .peak_bytes;
}

void time_subcount(benchmark::State& state, const job& task, row& line, const variant& way,
                   measurement& cell) {
  while (state.KeepRunning()) {
    const outcome result = task.run(line.graph->graph(), way.options);
    if (!line.expected) line.expected = result.answers;
    cell.answers_checked = check_answers(*line.expected, result.answers);
    cell.seconds.push_back(result.seconds);
    state.SetIterationTime(result.seconds);
  }
}

/// Nothing if it was stopped at `seconds`, or would pass the memory limit.
std::optional<outcome> run_within(double seconds, const runner& run, const input& graph,
                                  sc::options opts) {
  std::stop_source overdue;
  opts.stop = overdue.get_token();
  const std::jthread timer([&](const std::stop_token& done) {
    std::mutex lock;
    std::unique_lock held(lock);
    std::condition_variable_any().wait_for(held, done, std::chrono::duration<double>(seconds),
                                           [] { return false; });
    overdue.request_stop();
  });
  try {
    return run(graph.graph(), opts);
  } catch (const sc::cancelled&) {
    return std::nullopt;
  } catch (const sc::limit_exceeded&) {
    return std::nullopt;
  }
}

/// The job runs again between the engine's runs, so that a drifting machine slows both alike.
void time_engine(benchmark::State& state, const job& task, const engine& way, row& line,
                 const settings& chosen, measurement& cell) {
  const sc::options& opts = chosen.variants.front().options;
  while (state.KeepRunning()) {
    const outcome automatic = task.run(line.graph->graph(), opts);
    const double limit = std::max(chosen.engine_seconds.value_or(0), 2 * automatic.seconds);
    const std::optional<outcome> forced = run_within(limit, way.run, *line.graph, opts);
    state.SetIterationTime(forced ? forced->seconds : limit);
    state.SetLabel(forced ? "" : "stopped");
    if (!line.expected) line.expected = automatic.answers;
    if (forced) cell.answers_checked = check_answers(automatic.answers, forced->answers);
    cell.seconds.push_back(forced ? forced->seconds : std::numeric_limits<double>::infinity());
    cell.job_ratios.push_back(automatic.seconds / cell.seconds.back());
  }
}

/// Repeats by wall time. Left to Google Benchmark, a peer that reports microseconds would be
/// started many thousands of times.
void time_peer(benchmark::State& state, const peer& other, const input& graph,
               const answer_map& expected, measurement& cell) {
  using clock = std::chrono::steady_clock;
  constexpr std::chrono::milliseconds budget{500};
  while (state.KeepRunning()) {
    const auto deadline = clock::now() + budget;
    std::vector<double> seconds;
    while (seconds.empty() || clock::now() < deadline) {
      const outcome result = run_peer(other, graph.file());
      cell.answers_checked = check_answers(expected, result.answers);
      cell.peak_bytes = result.peak_bytes;
      seconds.push_back(result.seconds);
    }
    cell.seconds.insert(cell.seconds.end(), seconds.begin(), seconds.end());
    state.SetIterationTime(median(seconds).value_or(0));
  }
}

/// Registers `body` under `name`. An exception from it fails `cell` and spares the other entries.
auto* add_entry(const std::string& name, measurement& cell,
                std::function<void(benchmark::State&)> body) {
  auto guarded = [name, &cell, body = std::move(body)](benchmark::State& state) {
    try {
      body(state);
    } catch (const std::exception& fault) {
      cell = {.failure = name + ": " + fault.what()};
      state.SkipWithError(fault.what());
    }
  };
  return benchmark::RegisterBenchmark(name.c_str(), std::move(guarded))
      ->UseManualTime()
      ->Unit(benchmark::kMillisecond);
}

void add_entries(const table& sheet, row& line, const settings& chosen) {
  const std::vector<variant>& variants = chosen.variants;
  const job& task = sheet.task;
  const input& graph = *line.graph;
  const variant& baseline = variants.front();
  const std::string prefix = std::string(task.name) + '/' + graph.name() + '/';
  for (std::size_t i = 0; i < variants.size(); ++i) {
    const variant& way = variants[i];
    measurement& cell = line.by_variant[i];
    add_entry(prefix + way.name(), cell, [&](benchmark::State& state) {
      if (chosen.memory && &way == &baseline && !cell.peak_bytes)
        cell.peak_bytes = own_peak_bytes(task, graph, way);
      time_subcount(state, task, line, way, cell);
    });
  }
  for (std::size_t i = 0; i < sheet.peers.size(); ++i) {
    const peer& other = sheet.peers[i];
    measurement& cell = line.by_peer[i];
    add_entry(prefix + other.name, cell, [&](benchmark::State& state) {
      time_peer(state, other, graph, expected_answers(task, line, baseline), cell);
    })->Iterations(1);
  }
  for (std::size_t i = 0; i < line.by_engine.size(); ++i) {
    const engine& way = task.engines[i];
    measurement& cell = line.by_engine[i];
    add_entry(prefix + std::string(way.name), cell,
              [&](benchmark::State& state) { time_engine(state, task, way, line, chosen, cell); });
  }
}

table empty_table(const job& task, const settings& chosen, const std::deque<input>& graphs) {
  table sheet{task};
  for (const peer& other : chosen.peers) {
    if (other.job_name == task.name) sheet.peers.push_back(other);
  }
  for (const input& graph : graphs) {
    sheet.rows.push_back(
        {&graph, std::vector<measurement>(chosen.variants.size()),
         std::vector<measurement>(sheet.peers.size()),
         std::vector<measurement>(chosen.engine_seconds ? task.engines.size() : 0)});
  }
  return sheet;
}

}  // namespace

std::vector<table> measure(const settings& chosen, const std::deque<input>& graphs) {
  std::vector<table> tables;
  tables.reserve(chosen.jobs.size());
  for (const job& task : chosen.jobs) tables.push_back(empty_table(task, chosen, graphs));
  for (table& sheet : tables) {
    for (row& line : sheet.rows) add_entries(sheet, line, chosen);
  }

  benchmark::ConsoleReporter progress(benchmark::ConsoleReporter::OO_None);
  progress.SetOutputStream(&std::cerr);
  benchmark::RunSpecifiedBenchmarks(&progress);
  benchmark::ClearRegisteredBenchmarks();
  return tables;
}

}  // namespace bench
