#include "run.hpp"
#include "submit.hpp"

cli::answer cli::submit(const subcount::request& asked, const subcount::edge_list& g,
                        const subcount::options& opts) {
  return subcount::submit(asked, g, opts);
}

cli::answer cli::submit(const subcount::request& asked, const subcount::typed::pattern*,
                        const typed_graph& g, const subcount::options& opts) {
  return subcount::submit(asked, g, opts);
}

int main(int argc, char** argv) { return cli::run(argc, argv); }
