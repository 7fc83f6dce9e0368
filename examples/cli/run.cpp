#include "run.hpp"
#include "system.hpp"

#include <algorithm>
#include <exception>
#include <new>
#include <string>
#include <system_error>
#include <vector>

#include "arguments.hpp"
#include "input/input_file.hpp"
#include "interrupt.hpp"
#include "output/output.hpp"

namespace cli {
namespace {

/// Where the library has foreseen it, its message gives the bytes.
std::string shortfall_in(const std::bad_alloc& fault) {
  const std::string message = fault.what();
  return message.starts_with("out of memory")
             ? message
             : "out of memory: this job needs more than the system allows";
}

}  // namespace

int run(int argc, char** argv) {
  constexpr int error_status = 2;
  handle_signals();
  output out;
  std::string place;  // of an error that does not name the input itself
  try {
    std::vector<std::string> words = start_program(argc, argv);
    std::vector<char*> pointers(words.size() + 1);
    std::transform(words.begin(), words.end(), pointers.begin(),
                   [](std::string& word) { return word.data(); });
    const arguments args = parse_arguments(static_cast<int>(words.size()), pointers.data());
    if (args.files.size() == 1) place = name_of_input(args.files[0]) + ": ";
    out.open(args);
    int status = 0;
    if (args.command != nullptr) {
      status = args.command(args, out);
    } else {
      out.results() << args.help;
    }
    out.commit();
    return status;
  } catch (const subcount::limit_exceeded& fault) {
    out.error(place + fault.what());
  } catch (const std::bad_alloc& fault) {
    out.error(place + shortfall_in(fault));
  } catch (const std::system_error& fault) {
    if (fault.code() == std::errc::broken_pipe) return 0;  // the reader has seen enough
    out.error(fault.what());
  } catch (const std::exception& fault) {
    out.error(fault.what());
  }
  return error_status;
}

}  // namespace cli
