// The ranks of a communicator as a team.
//
// Every exchange starts with a roll call, in which each rank says whether it has failed. A rank
// that fails goes straight to the next roll call, and sends the others a note so that they drop
// their work and come too. So all ranks make the same collective calls, and none waits for ever.
#pragma once

#include <mpi.h>

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <cstring>
#include <thread>

#include "subcount/core/error.hpp"
#include "subcount/core/integers.hpp"
#include "subcount/core/running/system.hpp"
#include "subcount/core/running/team.hpp"
#include "subcount/core/wide_integer.hpp"
#include "subcount/mpi/failure.hpp"

namespace subcount::detail {

class mpi_team final : public boundary::team {
 public:
  /// Thrown to leave the work when another rank has failed.
  struct interrupted {};

  /// Collective. A message holds at most `piece` words, since MPI counts in `int`.
  explicit mpi_team(MPI_Comm communicator, std::size_t piece = std::size_t{1} << 22)
      : piece_(piece) {
    int started = 0;
    int ended = 0;
    MPI_Initialized(&started);
    MPI_Finalized(&ended);
    if (started == 0 || ended != 0)
      fail<invalid_argument>("MPI is not running; call MPI_Init_thread first");
    if (communicator == MPI_COMM_NULL) fail<invalid_argument>("the communicator is MPI_COMM_NULL");
    int between_groups = 0;
    MPI_Comm_test_inter(communicator, &between_groups);
    if (between_groups != 0) fail<invalid_argument>("an intercommunicator cannot share a count");
    if (MPI_Comm_dup(communicator, &own_) != MPI_SUCCESS)
      fail<error>("MPI could not copy the communicator");
    MPI_Comm_set_errhandler(own_, MPI_ERRORS_ARE_FATAL);
    MPI_Comm_size(own_, &size_);
    MPI_Comm_rank(own_, &rank_);
  }
  mpi_team(const mpi_team&) = delete;
  mpi_team& operator=(const mpi_team&) = delete;
  ~mpi_team() override { MPI_Comm_free(&own_); }

  [[nodiscard]] std::size_t size() const override { return static_cast<std::size_t>(size_); }
  [[nodiscard]] std::size_t rank() const override { return static_cast<std::size_t>(rank_); }

  /// Collective. The ranks on a machine share out the processors that any of them may run on, but
  /// none takes more than it may itself.
  [[nodiscard]] unsigned share_of_processors() const {
    MPI_Comm machine = MPI_COMM_NULL;
    int ranks = 1;
    const processor_set own = processor_set::of_this_thread();
    processor_set pooled;
    MPI_Comm_split_type(own_, MPI_COMM_TYPE_SHARED, 0, MPI_INFO_NULL, &machine);
    MPI_Comm_size(machine, &ranks);
    MPI_Allreduce(own.bits, pooled.bits, processor_set::words, MPI_UINT64_T, MPI_BOR, machine);
    MPI_Comm_free(&machine);
    return std::clamp(pooled.usable() / static_cast<unsigned>(ranks), 1U, own.usable());
  }

  /// Below MPI_THREAD_FUNNELED, a process may have no second thread.
  [[nodiscard]] static bool allows_threads() {
    int level = MPI_THREAD_SINGLE;
    MPI_Query_thread(&level);
    return level >= MPI_THREAD_FUNNELED;
  }

  void sum(void* words, std::size_t count, std::size_t word_bytes) override {
    if (!call_roll(false)) throw interrupted{};
    MPI_Datatype word = MPI_DATATYPE_NULL;
    MPI_Op add = MPI_OP_NULL;
    MPI_Type_contiguous(static_cast<int>(word_bytes), MPI_BYTE, &word);
    MPI_Type_commit(&word);
    MPI_Op_create(add_words, 1, &add);
    for (std::size_t first = 0; first < count; first += piece_) {
      MPI_Allreduce(MPI_IN_PLACE, static_cast<char*>(words) + first * word_bytes,
                    static_cast<int>(std::min(piece_, count - first)), word, add, own_);
    }
    MPI_Op_free(&add);
    MPI_Type_free(&word);
  }

  bool all_have(u64 value) override {
    if (!call_roll(false)) throw interrupted{};
    u64 bits[] = {value, ~value};
    MPI_Allreduce(MPI_IN_PLACE, bits, 2, MPI_UINT64_T, MPI_BOR, own_);
    return (bits[0] & bits[1]) == 0;
  }

  void poll() override {
    if (std::this_thread::get_id() != caller_ || ++polls_ % 16 != 0) return;
    const auto now = std::chrono::steady_clock::now();
    if (now < next_poll_) return;
    next_poll_ = now + std::chrono::milliseconds(5);
    int has_note = 0;
    MPI_Iprobe(MPI_ANY_SOURCE, 0, own_, &has_note, MPI_STATUS_IGNORE);
    if (has_note != 0) throw interrupted{};
  }

  /// The last step of a call on every rank, with this rank's failure if it has one. Throws the
  /// first failure of the team unless this rank has its own.
  void conclude(const failure* own) {
    if (failed_ranks_ == 0 && call_roll(own != nullptr)) return;
    failure first = own != nullptr ? *own : failure{};
    int first_rank = has_failed_ ? rank_ : size_;
    MPI_Allreduce(MPI_IN_PLACE, &first_rank, 1, MPI_INT, MPI_MIN, own_);
    MPI_Bcast(&first, sizeof first, MPI_BYTE, first_rank, own_);
    if (own == nullptr) first.raise(first_rank);
  }

 private:
  /// Whether all ranks are well. Takes in the notes of those that are not.
  bool call_roll(bool has_failed) {
    has_failed_ = has_failed;
    for (int other = 0; has_failed && other < size_; ++other) {
      MPI_Request note = MPI_REQUEST_NULL;
      MPI_Isend(nullptr, 0, MPI_BYTE, other, 0, own_, &note);
      MPI_Request_free(&note);
    }
    failed_ranks_ = has_failed ? 1 : 0;
    MPI_Allreduce(MPI_IN_PLACE, &failed_ranks_, 1, MPI_INT, MPI_SUM, own_);
    for (int note = 0; note < failed_ranks_; ++note) {
      MPI_Recv(nullptr, 0, MPI_BYTE, MPI_ANY_SOURCE, 0, own_, MPI_STATUS_IGNORE);
    }
    return failed_ranks_ == 0;
  }

  /// MPI's own buffers need not be aligned for `Word`.
  template <modular_word Word>
  static void add_as(const char* from, char* to, int count) {
    for (; count > 0; --count, from += sizeof(Word), to += sizeof(Word)) {
      Word sum;
      Word addend;
      std::memcpy(static_cast<void*>(&sum), to, sizeof sum);
      std::memcpy(static_cast<void*>(&addend), from, sizeof addend);
      sum += addend;
      std::memcpy(to, &sum, sizeof sum);
    }
  }

  // NOLINTNEXTLINE(readability-non-const-parameter): MPI fixes the signature.
  static void add_words(void* from, void* to, int* count, MPI_Datatype* word) {
    int bytes = 0;
    MPI_Type_size(*word, &bytes);
    const auto add = bytes == sizeof(u32)    ? add_as<u32>
                     : bytes == sizeof(u64)  ? add_as<u64>
                     : bytes == sizeof(u128) ? add_as<u128>
                                             : add_as<wide_integer>;
    add(static_cast<const char*>(from), static_cast<char*>(to), *count);
  }

  MPI_Comm own_ = MPI_COMM_NULL;
  int size_ = 1;
  int rank_ = 0;
  std::size_t piece_;
  bool has_failed_ = false;
  int failed_ranks_ = 0;
  std::thread::id caller_ = std::this_thread::get_id();
  unsigned polls_ = 0;
  std::chrono::steady_clock::time_point next_poll_{};
};

}  // namespace subcount::detail
