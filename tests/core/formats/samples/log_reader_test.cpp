#include "formats/samples/log_reader.hpp"

#include "formats/csv.hpp"
#include "formats/samples/counts_file.hpp"
#include "helpers/testing.hpp"

namespace lcp::testing {
namespace {

std::string counts_in(const std::string& log) {
  Warnings warnings;
  return write_counts(read_log(log, warnings).counts);
}

}  // namespace

TEST_CASE("a log is read as people save it") {
  for (const char* log : {"s,go,t\ns,go,t\n", "state,action,next state\r\ns,go,t\r\n\r\ns,go,t",
                          "\xEF\xBB\xBFState;Action;Next_State\ns; go ;t\n\"s\";go;t;;\n",
                          "Robot log, May\n\ntime\tNEXT\taction\tstate\n1\tt\tgo\ts\n2\tt\tgo\ts\n",
                          "s,a,s',count\rs,go,t,2\r", "state,action,next\ns,go,t\nstate,action,next\ns,go,t\n"}) {
    CAPTURE(log);
    CHECK(counts_in(log) == R"({"s":{"go":{"t":2}}})");
  }
}

TEST_CASE("a bad log is refused with its line") {
  for (const auto& bad : std::vector<std::pair<std::string, std::string>>{
           {"", "empty"},
           {"x,y\n1,2", "no such header"},
           {"state,action,next\n", "no rows"},
           {"state,action,next\ns,go,t\ns,go", "line 3, column 1: This row has no next state"},
           {"state,action,next\n[0, 1],go,t", "needs quotes"},
           {"state,action,next,count\ns,go,t,1.500", "whole number"},
           {"state,from,action,next\n", "Two columns"},
           {"s,go,t\ns,\"go,t\n", "never closed"}}) {
    CAPTURE(bad.first);
    CHECK(mentions(to_string(refusal([&] { counts_in(bad.first); })), bad.second));
  }
}

TEST_CASE("users' text stays text in CSV, and reads back") {
  CHECK(csv_field("=1+1") == "'=1+1");
  CHECK(counts_in(csv_field("=a,\"b\"") + ",go,t") == R"({"=a,\"b\"":{"go":{"t":1}}})");
}

}  // namespace lcp::testing
