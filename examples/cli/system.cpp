#include "system.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>

#if defined(_WIN32)

#include <windows.h>
// It needs the one above.
#include <shellapi.h>

#include <cstdint>

namespace cli {

const char* const null_device = "NUL";

std::filesystem::path path_of(const std::string& text) {
  return std::u8string(text.begin(), text.end());
}

std::string text_of(const std::filesystem::path& path) {
  const std::u8string text = path.u8string();
  return {text.begin(), text.end()};
}

std::vector<std::string> start_program(int, char**) {
  ::SetConsoleOutputCP(CP_UTF8);
  if (DWORD mode = 0; ::GetConsoleMode(::GetStdHandle(STD_ERROR_HANDLE), &mode) != 0) {
    ::SetConsoleMode(::GetStdHandle(STD_ERROR_HANDLE), mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
  }
  int count = 0;
  wchar_t** const wide = ::CommandLineToArgvW(::GetCommandLineW(), &count);
  std::vector<std::string> words;
  for (int i = 0; i < count; ++i) words.push_back(text_of(wide[i]));
  ::LocalFree(wide);
  return words;
}

int open_file(const std::string& path, file_use use) {
  const std::filesystem::path wide = path_of(path);
  if (use != file_use::create) {
    return ::_wopen(wide.c_str(), O_BINARY | (use == file_use::read ? O_RDONLY : O_WRONLY));
  }
  const HANDLE file =
      ::CreateFileW(wide.c_str(), GENERIC_WRITE, FILE_SHARE_READ | FILE_SHARE_DELETE, nullptr,
                    CREATE_NEW, FILE_ATTRIBUTE_NORMAL, nullptr);
  if (file != INVALID_HANDLE_VALUE)
    return ::_open_osfhandle(reinterpret_cast<std::intptr_t>(file), O_BINARY);
  const DWORD cause = ::GetLastError();
  errno = cause == ERROR_FILE_EXISTS ? EEXIST : cause == ERROR_PATH_NOT_FOUND ? ENOENT : EACCES;
  return -1;
}

int copy_descriptor(int standard) {
  const int copy = ::dup(standard);
  if (copy >= 0) ::_setmode(copy, O_BINARY);
  return copy;
}

// Windows runs a handler on a thread of its own, so it may allocate.
void remove_file(const char* path) { ::DeleteFileW(path_of(path).c_str()); }

bool is_broken_pipe(int cause) { return cause == EPIPE || cause == EINVAL; }

}  // namespace cli

#else

namespace cli {

const char* const null_device = "/dev/null";

std::filesystem::path path_of(const std::string& text) { return text; }

std::string text_of(const std::filesystem::path& path) { return path.string(); }

std::vector<std::string> start_program(int argc, char** argv) { return {argv, argv + argc}; }

int open_file(const std::string& path, file_use use) {
  constexpr mode_t anyone = 0666;
  if (use == file_use::create) return ::open(path.c_str(), O_WRONLY | O_CREAT | O_EXCL, anyone);
  return ::open(path.c_str(), use == file_use::read ? O_RDONLY : O_WRONLY);
}

int copy_descriptor(int standard) { return ::dup(standard); }

void remove_file(const char* path) { ::unlink(path); }

bool is_broken_pipe(int cause) { return cause == EPIPE; }

}  // namespace cli

#endif
