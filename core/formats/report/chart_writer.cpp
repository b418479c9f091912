#include "formats/report/chart_writer.hpp"

#include <array>
#include <cmath>

#include "support/index.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

constexpr double plot_left = 60;
constexpr double plot_right = 500;
constexpr double plot_top = 60;
constexpr double plot_bottom = 280;
constexpr std::array<const char*, 4> curve_colors = {"#0072b2", "#009e73", "#d55e00", "#cc79a7"};
constexpr std::array<const char*, 4> curve_dashes = {"none", "8 3", "2 4", "8 4 2 4"};

std::string attribute(const std::string& name, const std::string& value) { return " " + name + "=\"" + value + "\""; }
std::string point(double x, double y) { return format_number(x, 4) + "," + format_number(y, 4); }
double height_of(double share) { return plot_bottom + (plot_top - plot_bottom) * share; }

std::string text_at(double x, double y, const std::string& anchor, const std::string& text) {
  std::string escaped;
  for (const char character : printable(text))
    escaped += character == '&' ? "&amp;" : character == '<' ? "&lt;" : std::string(1, character);
  return "<text" + attribute("x", format_number(x, 4)) + attribute("y", format_number(y, 4)) +
         attribute("text-anchor", anchor) + ">" + escaped + "</text>\n";
}

std::string line_through(const std::string& points, const std::string& style) {
  return "<polyline" + attribute("points", points) + attribute("fill", "none") + style + "/>\n";
}

}  // namespace

std::string write_chart(const std::string& title, const std::string& measure, const std::vector<Curve>& curves) {
  const double first = std::log10(curves[0].points.front().budget);
  const double last = std::log10(curves[0].points.back().budget);
  const auto along = [&](double budget) {
    return plot_left + (plot_right - plot_left) * (std::log10(budget) - first) / (last - first);
  };
  const std::string faint = attribute("stroke", "#dddddd");

  std::string svg =
      R"(<svg xmlns="http://www.w3.org/2000/svg" width="530" height="330" viewBox="0 0 530 330" font-family="sans-serif" font-size="12">)"
      "\n<rect width=\"530\" height=\"330\" fill=\"white\"/>\n" +
      text_at(plot_left, 20, "start", title + ": " + measure);
  for (const double share : {0.0, 0.25, 0.5, 0.75, 1.0}) {
    svg += line_through(point(plot_left, height_of(share)) + " " + point(plot_right, height_of(share)), faint);
    svg += text_at(plot_left - 8, height_of(share) + 4, "end", format_number(share));
  }
  for (int power = 0; power <= last; ++power) {
    for (const double budget : {std::pow(10, power), 3 * std::pow(10, power)}) {
      if (along(budget) < plot_left || along(budget) > plot_right) continue;
      svg += line_through(point(along(budget), plot_top) + " " + point(along(budget), plot_bottom), faint);
      svg += text_at(along(budget), plot_bottom + 16, "middle", format_count(budget));
    }
  }
  svg += text_at((plot_left + plot_right) / 2, plot_bottom + 38, "middle",
                 "samples allowed (lines: mean; bands: 10th to 90th percentile of seeds)");

  for (const Index number : indices_of(curves)) {
    std::string means;
    std::string highs;
    std::string lows;
    for (const CurvePoint& at : curves[number].points) {
      means += point(along(at.budget), height_of(at.mean)) + " ";
      highs += point(along(at.budget), height_of(at.high)) + " ";
      lows.insert(0, point(along(at.budget), height_of(at.low)) + " ");
    }
    const std::string style = attribute("stroke", curve_colors[number % 4]) + attribute("stroke-width", "2.2") +
                              attribute("stroke-dasharray", curve_dashes[number % 4]);
    const double key = plot_left + 110 * number;
    svg += "<polygon" + attribute("points", highs + lows) + attribute("fill", curve_colors[number % 4]) +
           attribute("opacity", "0.14") + "/>\n";
    svg += line_through(means, style) + line_through(point(key, 41) + " " + point(key + 28, 41), style) +
           text_at(key + 33, 45, "start", curves[number].name);
  }
  return svg + "</svg>\n";
}

}  // namespace lcp
