#include "settings.hpp"

#include <algorithm>
#include <cstddef>
#include <filesystem>
#include <iostream>
#include <span>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

#include <subcount/subcount.hpp>

#include "graphs/generators.hpp"
#include "jobs.hpp"
#include "peer.hpp"
#include "text.hpp"

namespace bench {
namespace {

using subcount::instruction_set;

std::string job_names() {
  std::string names;
  for (const job& each : all_jobs()) names.append(names.empty() ? "" : ", ").append(each.name);
  return names;
}

job find_job(const std::string& name) {
  for (const job& each : all_jobs()) {
    if (each.name == name) return each;
  }
  throw std::runtime_error("no job is called \"" + name + "\"; choose from " + job_names());
}

instruction_set find_instruction_set(const std::string& name) {
  if (name == "automatic") return instruction_set::automatic;
  if (name == "portable") return instruction_set::portable;
  if (name == "avx2") return instruction_set::avx2;
  if (name == "avx512") return instruction_set::avx512;
  throw std::runtime_error("--simd " + name + ": choose from automatic, avx512, avx2, portable");
}

std::vector<std::string> split_at_commas(const std::string& list) {
  std::vector<std::string> items;
  std::istringstream in(list + ',');
  for (std::string item; std::getline(in, item, ',');) items.push_back(item);
  return items;
}

std::vector<variant> parse_variants(const std::string& thread_list, const std::string& simd_list) {
  std::vector<variant> variants;
  for (const std::string& simd_name : split_at_commas(simd_list)) {
    const instruction_set simd = find_instruction_set(simd_name);
    if (!subcount::supported(simd)) {
      std::cerr << "skipping " << simd_name << ", which this processor lacks\n";
      continue;
    }
    for (const std::string& count : split_at_commas(thread_list)) {
      const auto threads = parse_number<unsigned>(count);
      if (!threads) throw std::runtime_error("--threads " + thread_list + ": give numbers, as 1,2");
      const subcount::options options{.threads = *threads, .simd = simd};
      variants.push_back({options, simd_name});
    }
  }
  if (variants.empty()) throw std::runtime_error("--simd " + simd_list + ": none can run here");
  return variants;
}

peer parse_peer(const std::string& text) {
  peer other;
  std::istringstream in(text);
  std::getline(in, other.job_name, '=');
  std::getline(in, other.name, '=');
  std::getline(in, other.command, '\0');
  if (other.name.empty() || other.command.empty()) {
    throw std::runtime_error("--peer " + text + ": write it as JOB=NAME=COMMAND");
  }
  find_job(other.job_name);
  return other;
}

std::vector<std::string> edge_files(const std::string& folder) {
  std::vector<std::string> files;
  for (const auto& entry : std::filesystem::directory_iterator(folder)) {
    if (entry.path().extension() == ".edges") files.push_back(entry.path());
  }
  if (files.empty()) throw std::runtime_error("--graphs " + folder + ": it has no .edges files");
  std::ranges::sort(files);
  return files;
}

}  // namespace

settings parse_settings(std::span<const std::string> arguments) {
  settings chosen;
  std::string thread_list = "1";
  std::string simd_list = "automatic";
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    const std::string& flag = arguments[i];
    const auto value = [&] {
      if (++i == arguments.size()) throw std::runtime_error(flag + " needs a value; see --help");
      return arguments[i];
    };
    if (flag == "--graph") {
      chosen.graphs.push_back(value());
    } else if (flag == "--graphs") {
      for (const std::string& file : edge_files(value())) chosen.graphs.push_back(file);
    } else if (flag == "--job") {
      chosen.jobs.push_back(find_job(value()));
    } else if (flag == "--threads") {
      thread_list = value();
    } else if (flag == "--simd") {
      simd_list = value();
    } else if (flag == "--peer") {
      chosen.peers.push_back(parse_peer(value()));
    } else if (flag == "--engines") {
      chosen.engine_seconds = parse_number<double>(value());
      if (!chosen.engine_seconds) throw std::runtime_error("--engines takes a number of seconds");
    } else if (flag == "--memory") {
      chosen.memory = true;
    } else if (flag == "--once") {
      chosen.once = true;
    } else {
      throw std::runtime_error("unknown argument " + flag + "; see --help");
    }
  }
  if (chosen.graphs.empty()) throw std::runtime_error("name a graph, as in --graph hub:4000");
  if (chosen.once && (!chosen.peers.empty() || chosen.engine_seconds)) {
    throw std::runtime_error("--once runs neither peers nor engines");
  }
  if (chosen.jobs.empty()) chosen.jobs.assign(all_jobs().begin(), all_jobs().end());
  chosen.variants = parse_variants(thread_list, simd_list);
  return chosen;
}

std::string usage() {
  return R"(Times subcount and any peers, and prints a Markdown table for each job.

  --graph FILE     a graph to run on; may be repeated
  --graph KIND:N   a generated graph, of a kind listed below
  --graph directed:FILE, --graph directed:KIND:N
                   with the directions of the file, or with random ones
  --graph shuffled:KIND:N, --graph directed:shuffled:KIND:N
                   with the vertices and the edges in random order
  --graphs DIR     every .edges file in DIR
  --job NAME       may be repeated; by default all of: )" +
         job_names() + R"(
  --threads LIST   thread counts, such as 1,2 (default 1)
  --simd LIST      of automatic (the default), avx512, avx2, portable
  --peer JOB=NAME=COMMAND
                   a shell command that does JOB, with {} for the graph's file; may be repeated
  --engines SECONDS
                   also time each engine that the job chooses among, and stop one that takes
                   longer than both SECONDS and twice the job
  --memory         also measure peak memory, in a process of its own
  --once           make each call once and print it as a peer would, with the peak so far

Generated graphs:
)" + describe_generators() +
         R"(
The first thread count and instruction set are the baseline for peers and speed-ups.

A peer may print these lines; others are ignored.
  seconds T        from edges in memory to finished counts; without it, its wall time is used
  peak_bytes N     without it, its peak resident size is used
  KEY NUMBER       an answer, such as `G2 45`; one that differs from subcount's fails the run

Google Benchmark reports on standard error and takes its own flags:
)";
}

}  // namespace bench
