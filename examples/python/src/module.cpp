// The entry point of subcount._core, and what the library's exceptions become in Python.

#include "module.hpp"

#include <exception>

namespace binding {
namespace {

/// Any other exception goes on to nanobind, which makes `std::bad_alloc` a MemoryError.
void translate(const std::exception_ptr& thrown, void* /*payload*/) {
  try {
    std::rethrow_exception(thrown);
  } catch (const sc::overflow& fault) {
    PyErr_SetString(PyExc_OverflowError, fault.what());
  } catch (const sc::limit_exceeded& fault) {
    PyErr_SetString(PyExc_MemoryError, fault.what());
  } catch (const sc::error& fault) {
    PyErr_SetString(PyExc_ValueError, fault.what());
  }
}

void bind_control(nb::module_& core) {
  nb::class_<control>(core, "Control")
      .def(nb::init<unsigned, std::size_t, std::uint64_t>())
      .def_prop_ro("done", &control::done)
      .def("stop", &control::stop);
}

}  // namespace
}  // namespace binding

NB_MODULE(_core, core) {  // NOLINT(performance-unnecessary-value-param): nanobind's signature
  nanobind::set_leak_warnings(false);  // a daemon thread may hold a graph at exit
  nanobind::register_exception_translator(binding::translate);
  binding::bind_control(core);
  binding::bind_graph(core);
  binding::bind_reading(core);
  binding::bind_types(core);
  binding::bind_counts(core);
  binding::bind_patterns(core);
  binding::bind_search(core);
  binding::bind_estimates(core);
  binding::bind_pictures(core);
}
