#include "ui/panels/shapeoptions.h"

#include "edits/shapeedits.h"
#include "edits/shapeplacing.h"
#include "support/tr.h"
#include "ui/base/actions.h"
#include "ui/base/binding.h"
#include "ui/base/obstacles.h"
#include "ui/panels/optionrow.h"

#include <QCheckBox>
#include <QSpinBox>

namespace octant {
namespace {

// Controls that show a property of the lowest chosen shape, and set it in all.
class ShapeControls
{
public:
    template<typename Value>
    using Getter = std::function<Value(const DrawnShape &)>;
    template<typename Value>
    using Setter = std::function<void(DrawnShape &, Value)>;

    ShapeControls(OptionRow &row, Workspace &workspace) : m_row(row), m_workspace(workspace) {}

    QSpinBox *number(const char *id, const QString &label, std::pair<int, int> range,
                     const Getter<int> &get, const std::function<Status(State &, int)> &set)
    {
        auto *box = new QSpinBox;
        box->setPrefix(label + ' ');
        box->setRange(range.first, range.second);
        box->setKeyboardTracking(false);
        QObject::connect(box, &QSpinBox::valueChanged, box,
                         [&workspace = m_workspace, label, set](int value) {
                             workspace.adjust(Tr::tr("Shape: %1").arg(label),
                                              [&](State &state) { return set(state, value); });
                         });
        add(box, id, label, [box, get](const DrawnShape &shape) { box->setValue(get(shape)); });
        return box;
    }

    void flag(const char *id, const QString &label, const Getter<bool> &get,
              const Setter<bool> &set)
    {
        auto *box = new QCheckBox(label);
        QObject::connect(
            box, &QCheckBox::toggled, box, [&workspace = m_workspace, label, set](bool on) {
                workspace.edit(Tr::tr("Shape: %1").arg(label), [&](State &state) {
                    return edits::changeShapes(state, [&](DrawnShape &shape) { set(shape, on); });
                });
            });
        add(box, id, label, [box, get](const DrawnShape &shape) { box->setChecked(get(shape)); });
    }

    static std::function<Status(State &, int)> forEachShape(const Setter<int> &set)
    {
        return [set](State &state, int value) {
            return edits::changeShapes(state, [&](DrawnShape &shape) { set(shape, value); });
        };
    }

private:
    void add(QWidget *control, const char *id, const QString &label,
             const std::function<void(const DrawnShape &)> &show)
    {
        const auto refresh = [&workspace = m_workspace, control, show] {
            const QList<DrawnShape> chosen = edits::chosenShapes(workspace.state());
            const QSignalBlocker blocker(control);
            enableIf(control, {{workspace.toolbox().tool().has(Tool::ChosenShapeOptions),
                                Tr::tr("This tool does not change shapes.")},
                               {!chosen.isEmpty(),
                                Tr::tr("No shape is chosen. Click one on a shape layer.")}});
            show(chosen.value(0));
        };
        m_row.add(control, id, label, Tool::ChosenShapeOptions,
                  [refresh](const ToolSettings &) { refresh(); });
        keepCurrent(m_workspace, control, refresh);
    }

    OptionRow &m_row;
    Workspace &m_workspace;
};

int strokeWidthOf(const DrawnShape &shape)
{
    if (!shape.stroked)
        return 0;
    return shape.wideStroke ? qRound(shape.wideStroke->width) : shape.brush.size;
}

void setStrokeWidth(DrawnShape &shape, int width)
{
    // A shape with no stroke is filled, so that it cannot be lost.
    shape.stroked = width > 0;
    if (!shape.stroked)
        return edits::setFilled(shape, true);
    if (shape.wideStroke && width > 1) {
        shape.wideStroke->width = width;
        return;
    }
    shape.wideStroke.reset();
    shape.brush.size = width;
}

Status setShapeAngle(State &state, int degrees)
{
    return edits::turnShapes(state, degrees - edits::chosenShapes(state).value(0).turn);
}

} // namespace

void addChosenShapeOptions(OptionRow &row, Workspace &workspace, const Actions &actions)
{
    using Shape = DrawnShape;
    row.flag("editsPoints", &ToolSettings::editsPoints, Tr::tr("Points"),
             actions["shape.points"]->statusTip(), Tool::ChosenShapeOptions);

    ShapeControls controls(row, workspace);
    controls
        .number("shapeWidth", Tr::tr("Width"), {0, ToolSettings::LargestBrush}, strokeWidthOf,
                ShapeControls::forEachShape(setStrokeWidth))
        ->setSpecialValueText(Tr::tr("No stroke"));
    controls
        .number(
            "shapeGap", Tr::tr("Gap"), {0, 99}, [](const Shape &shape) { return shape.dash.off; },
            ShapeControls::forEachShape([](Shape &shape, int gap) { shape.dash.off = gap; }))
        ->setSpecialValueText(Tr::tr("No dashes"));
    controls.number(
        "shapeDash", Tr::tr("Dash"), {1, 99}, [](const Shape &shape) { return shape.dash.on; },
        ShapeControls::forEachShape([](Shape &shape, int length) { shape.dash.on = length; }));
    controls.flag(
        "shapeFilled", Tr::tr("Filled"), [](const Shape &shape) { return shape.filled; },
        edits::setFilled);
    controls.flag(
        "shapeExact", Tr::tr("Exact"), [](const Shape &shape) { return shape.fit == Fit::Nearest; },
        [](Shape &shape, bool exact) { shape.fit = exact ? Fit::Nearest : Fit::Clean; });
    QSpinBox *angle = controls.number(
        "shapeAngle", Tr::tr("Angle"), {-3600, 3600},
        [](const Shape &shape) { return qRound(shape.turn); }, setShapeAngle);
    angle->setSuffix(Tr::tr("°"));

    actions.on("shape.angle", [&workspace, angle] {
        if (!workspace.toolbox().tool().has(Tool::ChosenShapeOptions))
            workspace.toolbox().set(&ToolSettings::tool, "shapeSelect");
        angle->setFocus();
        angle->selectAll();
    });
}

} // namespace octant
