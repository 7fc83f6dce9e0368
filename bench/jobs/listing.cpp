// Listing and counting graphlets, edge graphlets and subtrees.

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <subcount/enumerate/edge_sets/edge_set_count.hpp>
#include <subcount/enumerate/graphlet_count.hpp>
#include <thread>
#include <vector>

#include <subcount/subcount.hpp>

#include "answers.hpp"
#include "jobs.hpp"

namespace bench {
namespace {

using vertex = sc::vertex_t<sc::edge_list>;

/// A visitor that reads all of every solution. The sum does not depend on any order.
struct alignas(128) checksum {
  std::uint64_t solutions = 0;
  std::uint64_t sum = 0;

  void operator()(std::span<const vertex> vertices) {
    ++solutions;
    for (const vertex v : vertices) sum += v;
  }

  void operator()(std::span<const std::array<vertex, 2>> edges) {
    ++solutions;
    for (const auto [u, v] : edges) sum += std::uint64_t{u} + v;
  }
};

/// Times `list(visitor)`. Answers "solutions", and "checksum": the sum of their vertices.
outcome fold_solutions(const sc::options& opts, auto list) {
  std::vector<checksum> parts(std::max({1U, opts.threads, std::thread::hardware_concurrency()}));
  return timed(
      [&] {
        if (opts.threads == 1) return list(parts[0]);
        return list(sc::parallel([&](auto solution, unsigned worker) { parts[worker](solution); }));
      },
      [&](bool) {
        checksum all;
        for (const checksum& part : parts) {
          all.solutions += part.solutions;
          all.sum += part.sum;
        }
        return answer_map{{"solutions", std::to_string(all.solutions)},
                          {"checksum", std::to_string(all.sum)}};
      });
}

template <int K>
outcome list_graphlets(const sc::edge_list& g, const sc::options& opts) {
  return fold_solutions(opts,
                        [&](auto&& visit) { return sc::for_each_graphlet<K>(g, visit, opts); });
}

outcome list_graphlets_at_run_time(const sc::edge_list& g, int k, const sc::options& opts) {
  return fold_solutions(opts, [&](auto&& visit) { return for_each_graphlet(g, k, visit, opts); });
}

template <int K>
outcome list_edge_graphlets(const sc::edge_list& g, const sc::options& opts) {
  return fold_solutions(
      opts, [&](auto&& visit) { return sc::for_each_edge_graphlet<K>(g, visit, opts); });
}

template <int K>
outcome list_subtrees(const sc::edge_list& g, const sc::options& opts) {
  return fold_solutions(opts,
                        [&](auto&& visit) { return sc::for_each_subtree<K>(g, visit, opts); });
}

answer_map as_solutions(sc::count_type count) { return {{"solutions", to_string(count)}}; }

outcome graphlets(const sc::edge_list& g, int k, const sc::options& opts) {
  return timed([&] { return sc::count_graphlets(g, k, opts); }, as_solutions);
}

outcome edge_graphlets(const sc::edge_list& g, int k, const sc::options& opts) {
  return timed([&] { return sc::count_edge_graphlets(g, k, opts); }, as_solutions);
}

outcome subtrees(const sc::edge_list& g, int k, const sc::options& opts) {
  return timed([&] { return sc::count_subtrees(g, k, opts); }, as_solutions);
}

/// What those three do past five vertices.
template <int K>
outcome graphlets_by_walk(const sc::edge_list& g, const sc::options& opts) {
  sc::detail::job work(opts);
  return timed([&] { return count_graphlets_by_walk(sc::detail::prepare(g).ranked(), work, K); },
               as_solutions);
}

template <sc::detail::edge_set_kind Kind, int K>
outcome edge_sets_by_walk(const sc::edge_list& g, const sc::options& opts) {
  sc::detail::job work(opts);
  return timed(
      [&] {
        return sc::detail::count_edge_sets_by_walk<Kind>(sc::detail::prepare(g).ranked(), work, K);
      },
      as_solutions);
}

job swept(std::string_view name, const runner& sweeps, const runner& walk) {
  return {name, sweeps, {{"sweeps", sweeps}, {"walk", walk}}};
}

template <outcome (*Run)(const sc::edge_list&, int, const sc::options&), int K>
outcome of_size(const sc::edge_list& g, const sc::options& opts) {
  return Run(g, K, opts);
}

const job_list listing_jobs{
    job{"list_graphlets4", list_graphlets<4>},
    job{"list_graphlets5", list_graphlets<5>},
    job{"list_graphlets5_run_time", of_size<list_graphlets_at_run_time, 5>},
    job{"list_edge_graphlets4", list_edge_graphlets<4>},
    job{"list_edge_graphlets5", list_edge_graphlets<5>},
    job{"list_subtrees4", list_subtrees<4>},
    job{"list_subtrees5", list_subtrees<5>},
    swept("count_graphlets4", of_size<graphlets, 4>, graphlets_by_walk<4>),
    swept("count_graphlets5", of_size<graphlets, 5>, graphlets_by_walk<5>),
    swept("count_edge_graphlets4", of_size<edge_graphlets, 4>,
          edge_sets_by_walk<sc::detail::edge_set_kind::connected, 4>),
    swept("count_subtrees4", of_size<subtrees, 4>,
          edge_sets_by_walk<sc::detail::edge_set_kind::tree, 4>),
    job{"count_graphlets6", of_size<graphlets, 6>},
    job{"count_graphlets7", of_size<graphlets, 7>},
    job{"count_edge_graphlets5", of_size<edge_graphlets, 5>},
    job{"count_subtrees5", of_size<subtrees, 5>},
};

}  // namespace

}  // namespace bench
