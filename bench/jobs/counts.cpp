// The census, orbits and single patterns.

#include <unistd.h>

#include <cstdint>
#include <filesystem>
#include <fstream>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include <subcount/subcount.hpp>

#include "answers.hpp"
#include "cli/output/count_rows.hpp"
#include "jobs.hpp"

namespace bench {
namespace {

/// Answers G0, G1, ...: copies, not necessarily induced.
answer_map copies_in(const sc::census_table& all) {
  answer_map answers;
  for (const auto& entry : all) answers.emplace(entry.shape.id(), to_string(entry.subgraphs));
  return answers;
}

template <sc::census_table (*Census)(const sc::edge_list&, const sc::options&)>
outcome census(const sc::edge_list& g, const sc::options& opts) {
  return timed([&] { return Census(g, opts); }, copies_in);
}

/// Answers `prefix`0, `prefix`1, ...: the sum of each column.
answer_map column_sums(const sc::count_table& table, const char* prefix) {
  std::vector<sc::count_type> sums(table.columns());
  for (std::size_t row = 0; row < table.rows(); ++row) {
    for (std::size_t column = 0; column < sums.size(); ++column)
      sums[column] += table.at(row, column);
  }
  answer_map answers;
  for (std::size_t column = 0; column < sums.size(); ++column) {
    answers.emplace(prefix + std::to_string(column), to_string(sums[column]));
  }
  return answers;
}

answer_map vertex_sums(const sc::count_table& table) { return column_sums(table, "o"); }
answer_map edge_sums(const sc::count_table& table) { return column_sums(table, "e"); }

template <int K, sc::occurrence Which = sc::occurrence::induced>
outcome vertex_orbits(const sc::edge_list& g, const sc::options& opts) {
  return timed([&] { return sc::vertex_orbits<K, Which>(g, opts); }, vertex_sums);
}

template <int K>
outcome edge_orbits(const sc::edge_list& g, const sc::options& opts) {
  return timed([&] { return sc::edge_orbits<K>(g, opts); }, edge_sums);
}

/// Times only the writing of a table, as the command does it, to a temporary file.
outcome write_table(const sc::count_table& table, unsigned threads) {
  const auto path =
      std::filesystem::temp_directory_path() / ("subcount-bench-" + std::to_string(getpid()));
  outcome result = timed(
      [&] {
        std::ofstream out(path);
        cli::write_rows(out, table, {{}, " ", "\n"}, threads);
        return static_cast<bool>(out.flush());
      },
      [](bool written) {
        return answer_map{{"written", written ? "1" : "0"}};
      });
  std::filesystem::remove(path);
  if (result.answers["written"] == "0") throw std::runtime_error("cannot write " + path.string());
  return result;
}

outcome write_vertex_orbits(const sc::edge_list& g, const sc::options& opts) {
  return write_table(sc::vertex_orbits<5>(g, opts), opts.threads);
}

outcome write_edge_orbits(const sc::edge_list& g, const sc::options& opts) {
  return write_table(sc::edge_orbits<5>(g, opts), opts.threads);
}

/// One call of `count` for each run of 30 vertices, as in a graph from `molecules:N`.
outcome for_small_graphs(const sc::edge_list& g, auto count) {
  constexpr std::uint32_t size = 30;
  std::vector<std::vector<sc::edge_list::edge>> parts(g.vertex_count() / size + 1);
  for (const auto [u, v] : g.edges()) {
    if (u / size == v / size) parts[u / size].push_back({u % size, v % size});
  }
  return timed(
      [&] {
        std::size_t rows = 0;
        for (const auto& edges : parts) rows += count(sc::edge_list{size, edges}).rows();
        return rows;
      },
      [](std::size_t) { return answer_map{}; });
}

outcome small_graphs(const sc::edge_list& g, const sc::options& opts) {
  return for_small_graphs(g, [&](const auto& part) { return sc::vertex_orbits<5>(part, opts); });
}

outcome small_graphs4(const sc::edge_list& g, const sc::options& opts) {
  return for_small_graphs(g, [&](const auto& part) { return sc::vertex_orbits<4>(part, opts); });
}

outcome small_graphs_cycle8(const sc::edge_list& g, const sc::options& opts) {
  return for_small_graphs(
      g, [&](const auto& part) { return sc::vertex_orbits<"cycle8">(part, opts); });
}

/// The pattern is given at run time, and copies need not be induced.
outcome small_graphs_cycle8_edges(const sc::edge_list& g, const sc::options& opts) {
  const sc::pattern cycle = sc::patterns::cycle(8);
  return for_small_graphs(g, [&](const auto& part) {
    return sc::edge_orbits(cycle, part, sc::occurrence::subgraph, opts);
  });
}

outcome vertex_orbits_cycle8(const sc::edge_list& g, const sc::options& opts) {
  return timed([&] { return sc::vertex_orbits<"cycle8">(g, opts); }, vertex_sums);
}

/// Answers G21.
outcome drts_house(const sc::edge_list& g, const sc::options& opts) {
  return timed([&] { return sc::drts::count_subgraphs<sc::patterns::house>(g, opts); },
               [](sc::count_type count) {
                 return answer_map{{"G21", to_string(count)}};
               });
}

/// Answers G21.
outcome house(const sc::edge_list& g, const sc::options& opts) {
  return timed([&] { return sc::count_subgraphs<sc::patterns::house>(g, opts); },
               [](sc::count_type count) {
                 return answer_map{{"G21", to_string(count)}};
               });
}

/// A job whose sweep chooses between bit matrices and lists.
job swept(std::string_view name, const runner& run) {
  const auto at_cost = [=](double bit_matrix_cost) -> runner {
    return [=](const sc::edge_list& g, sc::options opts) {
      opts.thresholds.bit_matrix_cost = bit_matrix_cost;
      return run(g, opts);
    };
  };
  return {name, run, {{"matrices", at_cost(0)}, {"lists", at_cost(1e9)}}};
}

/// Answers "cliques".
template <int K>
outcome cliques(const sc::edge_list& g, const sc::options& opts) {
  return timed([&] { return sc::count_subgraphs<sc::patterns::clique(K)>(g, opts); },
               [](sc::count_type count) {
                 return answer_map{{"cliques", to_string(count)}};
               });
}

/// Answers G2.
outcome triangles(const sc::edge_list& g, const sc::options& opts) {
  return timed([&] { return sc::count_subgraphs<sc::patterns::triangle>(g, opts); },
               [](sc::count_type count) {
                 return answer_map{{"G2", to_string(count)}};
               });
}

/// The same, in a graph that was prepared off the clock.
outcome triangles_again(const sc::edge_list& g, const sc::options& opts) {
  const sc::prepared_graph ready(g, opts);
  return timed([&] { return sc::count_subgraphs<sc::patterns::triangle>(ready, opts); },
               [](sc::count_type count) {
                 return answer_map{{"G2", to_string(count)}};
               });
}

/// What every verb does first, and a directed one if `WithLinks`. Answers G0.
template <bool WithLinks>
outcome ranking(const sc::edge_list& g, const sc::options& opts) {
  return timed(
      [&] {
        return sc::boundary::rank_graph({g.vertex_count(), g.edges()}, opts, WithLinks);
      },
      [](const auto& ranked) {
        return answer_map{{"G0", std::to_string(ranked->edge_count())}};
      });
}

const job_list counting_jobs{
    job{"ranking", ranking<false>},
    job{"directed_ranking", ranking<true>},
    job{"triangles_again", triangles_again},
    job{"triangles", triangles},
    job{"census3", census<sc::census<3>>},
    job{"census4", census<sc::census<4>>},
    swept("census5", census<sc::census<5>>),
    job{"drts_census5", census<sc::drts::census<5>>},
    job{"drts_house", drts_house},
    job{"copies_house", house, {{"sweeps", house}, {"DRTS", drts_house}}},
    job{"cliques5", cliques<5>},
    job{"cliques6", cliques<6>},
    job{"cliques7", cliques<7>},
    job{"cliques8", cliques<8>},
    job{"cliques9", cliques<9>},
    job{"cliques10", cliques<10>},
    job{"cliques11", cliques<11>},
    job{"cliques12", cliques<12>},
    job{"vertex_orbits4", vertex_orbits<4>},
    swept("vertex_orbits5", vertex_orbits<5>),
    job{"vertex_orbits5_non_induced", vertex_orbits<5, sc::occurrence::subgraph>},
    job{"vertex_orbits6", vertex_orbits<6>},
    job{"vertex_orbits6_non_induced", vertex_orbits<6, sc::occurrence::subgraph>},
    swept("edge_orbits5", edge_orbits<5>),
    job{"write_vertex_orbits5", write_vertex_orbits},
    job{"write_edge_orbits5", write_edge_orbits},
    job{"vertex_orbits_cycle8", vertex_orbits_cycle8},
    job{"small_graphs", small_graphs},
    job{"small_graphs4", small_graphs4},
    job{"small_graphs_cycle8", small_graphs_cycle8},
    job{"small_graphs_cycle8_edges", small_graphs_cycle8_edges},
};

}  // namespace

}  // namespace bench
