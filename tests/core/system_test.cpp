// What the library asks of the system, and how a loop ends when several workers throw.
#include <atomic>
#include <filesystem>
#include <fstream>
#include <random>
#include <stdexcept>
#include <string>
#include <thread>

#include "subcount/core/running/job.hpp"
#include "subcount/core/running/system.hpp"
#include "subcount/core/running/visitor.hpp"
#include "support/catch.hpp"

namespace {

/// The files of control groups, in a folder of their own.
class mock_cgroups {
 public:
  mock_cgroups() = default;
  mock_cgroups(const mock_cgroups&) = delete;
  mock_cgroups& operator=(const mock_cgroups&) = delete;
  ~mock_cgroups() { std::filesystem::remove_all(root_); }

  void write(const std::string& name, const std::string& text) const {
    std::filesystem::create_directories((root_ / name).parent_path());
    std::ofstream(root_ / name) << text;
  }

  [[nodiscard]] subcount::detail::cgroup_limits limits() const {
    return {(root_ / "membership").string().c_str(), root_.string().c_str()};
  }

 private:
  std::filesystem::path root_ = std::filesystem::temp_directory_path() /
                                ("subcount" + std::to_string(std::random_device{}()));
};

}  // namespace

TEST_CASE("the limits of a control group are the least on the way up from it") {
  const mock_cgroups groups;
  CHECK(groups.limits().memory == subcount::detail::no_limit);
  groups.write("membership", "0::/slurm/job/step\n");
  groups.write("slurm/job/step/memory.max", "max\n");
  groups.write("slurm/job/step/cpu.max", "max 100000\n");
  CHECK(groups.limits().processors == subcount::detail::no_limit);
  groups.write("slurm/job/memory.max", "5000000000\n");
  groups.write("slurm/memory.max", "9000000000\n");
  groups.write("slurm/cpu.max", "250000 100000\n");
  CHECK(groups.limits().memory == 5'000'000'000);
  CHECK(groups.limits().processors == 3);
}

TEST_CASE("a container with the first version of control groups has its limits at the mount") {
  const mock_cgroups groups;
  groups.write("membership", "5:memory:/docker/1f\n4:cpu,cpuacct:/docker/1f\n1:name=systemd:/\n");
  groups.write("memory/memory.limit_in_bytes", "1000000\n");
  groups.write("cpu,cpuacct/cpu.cfs_quota_us", "-1\n");
  groups.write("cpu,cpuacct/cpu.cfs_period_us", "100000\n");
  CHECK(groups.limits().memory == 1'000'000);
  CHECK(groups.limits().processors == subcount::detail::no_limit);
  groups.write("cpu,cpuacct/cpu.cfs_quota_us", "50000\n");
  CHECK(groups.limits().processors == 1);
  groups.write("membership", "4:cpuacct,cpu:/docker/1f\n");
  CHECK(groups.limits().processors == 1);
}

#if SUBCOUNT_LINUX
TEST_CASE("a thread that is bound to one processor starts no others, unless it is told to") {
  unsigned by_default = 0;
  unsigned when_told = 0;
  std::thread([&] {
    cpu_set_t one;
    CPU_ZERO(&one);
    CPU_SET(static_cast<unsigned>(::sched_getcpu()), &one);
    if (::sched_setaffinity(0, sizeof one, &one) != 0) return;
    const auto workers = [](const subcount::options& opts) {
      subcount::detail::job work(opts);
      work.size_for(1'000'000);
      return work.workers();
    };
    by_default = workers({});
    when_told = workers({.threads = 3});
  }).join();
  CHECK(by_default == 1);
  CHECK(when_told == 3);
}
#endif

TEST_CASE("a visitor's exception is heard although another worker asked to stop first") {
  const bool by_token = GENERATE(false, true);
  subcount::stop_source source;
  const subcount::options opts{
      .threads = 2, .stop = source.get_token(), .thresholds = {.work_per_thread = 1}};
  subcount::detail::job work(opts);
  work.size_for(2);
  std::atomic<int> inside = 0;
  const auto body = [&](unsigned worker, std::size_t) {
    for (++inside; inside < 2;) std::this_thread::yield();
    if (worker == 0) {
      if (by_token) source.request_stop();
      work.poll();
      throw subcount::detail::loop_ended{};
    }
    try {
      for (;; std::this_thread::yield()) {
        try {
          work.poll();
        } catch (const subcount::cancelled&) {  // the first worker has not left yet
        }
      }
    } catch (const subcount::detail::loop_ended&) {
      throw std::logic_error("the visitor's own");
    }
  };
  CHECK_THROWS_AS(subcount::detail::until_stopped([&] { work.for_each_root(2, body); }),
                  std::logic_error);
}
