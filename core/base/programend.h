#pragma once

namespace pw {

/// The last thing that `main` does, once its objects are gone. Returns the exit code, except on Windows, where it ends
/// the process at once. An ordinary exit there kills a thread that is just ending, perhaps while it holds a lock of
/// MinGW's runtime, and the runtime then waits for that lock for ever.
int endProgram(int exitCode);

} // namespace pw
