#include "formats/sheet/skyline.h"

#define STB_RECT_PACK_IMPLEMENTATION
#define STBRP_STATIC
#include <stb/stb_rect_pack.h>

#include <deque>
#include <numeric>
#include <vector>

namespace octant {
namespace {

// stb walks its whole skyline for each box. Cutting the strip into panels keeps that walk short,
// at the price of a ragged edge in each.
constexpr int LeastBoxesAcrossPanel = 12;

class Panel
{
public:
    Panel(int left, int width) : m_left(left), m_nodes(std::size_t(width))
    {
        stbrp_init_target(&m_skyline, width, Endless, m_nodes.data(), width);
        stbrp_setup_heuristic(&m_skyline, STBRP_HEURISTIC_Skyline_BL_sortHeight);
    }
    ~Panel() = default;
    Q_DISABLE_COPY_MOVE(Panel)

    // How high its boxes would stand with no gaps between them.
    double level() const { return double(m_usedArea) / m_skyline.width; }

    QPoint place(QSize size)
    {
        stbrp_rect box{};
        box.w = size.width();
        box.h = size.height();
        stbrp_pack_rects(&m_skyline, &box, 1);
        m_usedArea += qint64(box.w) * box.h;
        return {m_left + box.x, box.y};
    }

private:
    static constexpr int Endless = 1 << 30;

    int m_left;
    qint64 m_usedArea = 0;
    std::vector<stbrp_node> m_nodes;
    stbrp_context m_skyline{};
};

} // namespace

QList<QPoint> packIntoStrip(const QList<QSize> &sizes, int width)
{
    // Sorted here, because stb's sort may put equal boxes in any order.
    std::vector<int> order(sizes.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(), [&](int index) {
        return std::pair(sizes[index].height(), sizes[index].width());
    });

    // Panels are whole numbers of the widest box, so that boxes of one size leave no gaps.
    const int widest = std::ranges::max(sizes, {}, &QSize::width).width();
    const int across = width / widest;
    const int count = std::max(across / LeastBoxesAcrossPanel, 1);
    const auto edge = [&](int panel) {
        return panel == count ? width : across * panel / count * widest;
    };
    std::deque<Panel> panels;
    for (int panel = 0; panel < count; ++panel)
        panels.emplace_back(edge(panel), edge(panel + 1) - edge(panel));

    QList<QPoint> corners(sizes.size());
    for (const int index : order)
        corners[index] = std::ranges::min_element(panels, {}, &Panel::level)->place(sizes[index]);
    return corners;
}

} // namespace octant
