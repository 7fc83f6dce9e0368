// The subcount command. Results go to standard output and notes to standard error; errors exit 2.

#include <CLI/CLI.hpp>
#include <cerrno>
#include <exception>
#include <iostream>
#include <new>
#include <string>
#include <system_error>

#include "commands.hpp"

namespace {

constexpr int error_status = 2;

int run(int argc, char** argv) {
  CLI::App app("Counts small patterns in a graph, exactly.", "subcount");
  app.set_version_flag("--version", "subcount " SUBCOUNT_VERSION);
  app.require_subcommand(0, 1);  // so that a misspelt one is named in the error
  app.failure_message([](const CLI::App*, const CLI::Error& fault) {
    return "subcount: " + std::string(fault.what()) + "; see --help\n";
  });
  cli::add_info(app);
  cli::add_census(app);
  cli::add_orbits(app);
  cli::add_orca(app);

  try {
    app.parse(argc, argv);
  } catch (const CLI::ParseError& outcome) {  // --help and --version end up here too
    return app.exit(outcome) == 0 ? 0 : error_status;
  }
  if (!app.get_subcommands().empty()) return 0;
  std::cerr << app.help();
  return error_status;
}

}  // namespace

int main(int argc, char** argv) {
  std::ios::sync_with_stdio(false);  // otherwise a failed read looks like the end of the input
  try {
    const int status = run(argc, argv);
    if (std::cout.flush()) return status;
    throw std::system_error(errno, std::generic_category(), "cannot write to standard output");
  } catch (const std::bad_alloc&) {
    std::cerr << "subcount: out of memory\n";
  } catch (const std::exception& fault) {
    std::cerr << "subcount: " << fault.what() << '\n';
  }
  return error_status;
}
