// The whole command, but for `submit`.
#pragma once

namespace cli {

/// Returns the exit status: 0, 1 if `find` finds nothing, or 2 after an error.
int run(int argc, char** argv);

}  // namespace cli
