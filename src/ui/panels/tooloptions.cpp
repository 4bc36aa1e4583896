#include "ui/panels/tooloptions.h"

#include "support/tr.h"
#include "ui/base/actions.h"
#include "ui/base/obstacles.h"
#include "ui/base/workspace.h"
#include "ui/panels/optionrow.h"
#include "ui/panels/shapeoptions.h"
#include "ui/panels/textoptions.h"

#include <QCheckBox>
#include <QLineEdit>
#include <QRegularExpression>
#include <QSpinBox>
#include <QToolBar>
#include <QToolButton>

namespace octant {
namespace {

bool usesCustomBrush(const Tool &tool, const ToolSettings &settings)
{
    return settings.customBrush && tool.has(Tool::CustomBrushOptions);
}

// For the tools with any of \a options, unless a custom brush has taken the plain one's place.
OptionRow::Condition withPlainBrush(Tool::Options options)
{
    return OptionRow::Condition([options](const Tool &tool, const ToolSettings &settings) {
        return tool.options.testAnyFlags(options) && !usesCustomBrush(tool, settings);
    });
}

void addBrushOptions(OptionRow &row, const Actions &actions)
{
    using enum Tool::Option;
    using S = ToolSettings;
    const std::pair sizes{1, S::LargestBrush};
    row.number("brushSize", &S::brushSize, Tr::tr("Size"), sizes, withPlainBrush(BrushOptions));
    row.number("eraserSize", &S::eraserSize, Tr::tr("Size"), sizes, withPlainBrush(EraserOptions));
    row.choice("tip", &S::tip, Tr::tr("Brush"), {Tr::tr("Round"), Tr::tr("Square")},
               withPlainBrush(BrushOptions | EraserOptions));

    row.command(actions["option.plainBrush"], OptionRow::Condition(usesCustomBrush));
    row.flag("brushKeepsColours", &S::brushKeepsColours, Tr::tr("Own colours"),
             Tr::tr("Paint the colours that the brush was cut with."),
             OptionRow::Condition([](const Tool &tool, const S &settings) {
                 return usesCustomBrush(tool, settings) && tool.has(InkOption);
             }));

    row.number("sprayWidth", &S::sprayWidth, Tr::tr("Size"), sizes, SprayOptions);
    row.number("sprayDensity", &S::sprayDensity, Tr::tr("Density"), {1, 100}, SprayOptions)
        ->setSuffix(Tr::tr("%"));
}

// It stays in sight on a shape layer, to say why it cannot be had there.
void addAntialiasOption(OptionRow &row, Toolbox &toolbox)
{
    auto *box = new QCheckBox(Tr::tr("Antialias"));
    QObject::connect(box, &QCheckBox::clicked, &toolbox,
                     [&toolbox](bool on) { toolbox.set(&ToolSettings::antialiased, on); });
    const OptionRow::Condition isLine(
        [](const Tool &tool, const ToolSettings &) { return tool.id == u"line"; });
    row.add(box, "antialiased", box->text(), isLine, [box, &toolbox](const ToolSettings &settings) {
        const bool isOffered = toolbox.tool().has(Tool::AntialiasOption);
        enableIf(box, isOffered,
                 Tr::tr("A shape layer has only hard edges. Choose a pixel layer to antialias."));
        box->setChecked(isOffered && settings.antialiased);
    });
    setUsualToolTip(box, Tr::tr("Draw Wu's line: two pixels at each step share the colour."));
}

std::optional<QList<Point>> pointsIn(const QString &text, qsizetype count)
{
    static const QRegularExpression separators("[\\s,;()]+");
    const QStringList words =
        QString(text).replace(u'−', u'-').split(separators, Qt::SkipEmptyParts);
    QList<Point> points;
    bool valid = words.size() == 2 * count;
    for (qsizetype i = 0; valid && i < count; ++i) {
        bool xIsNumber = false;
        points.append({words[2 * i].toShort(&xIsNumber), words[2 * i + 1].toShort(&valid)});
        valid = valid && xIsNumber;
    }
    return valid ? std::optional(points) : std::nullopt;
}

void addShapePoints(QToolBar &bar, Workspace &workspace, QAction *typeThem)
{
    Toolbox &toolbox = workspace.toolbox();
    auto *field = new QLineEdit;
    field->setObjectName("shapePoints");
    field->setAccessibleName(Tr::tr("Points of the last shape"));
    field->setPlaceholderText(field->accessibleName());
    field->setToolTip(Tr::tr(
        "Type to adjust the last shape, or drag its handles. Arrow keys move it, and with Shift one point."));
    field->setFixedWidth(30 * field->fontMetrics().averageCharWidth());

    const auto refresh = [&toolbox, field, typeThem, place = bar.addWidget(field)] {
        QStringList points;
        for (const Point point : toolbox.shapePoints())
            points << QString("(%1, %2)").arg(point.x).arg(point.y);
        field->setText(points.join(' '));
        field->setReadOnly(points.isEmpty());
        enableIf(typeThem, !points.isEmpty(), Tr::tr("Draw a line or a shape first."));
        place->setVisible(toolbox.tool().has(Tool::ShapePointsOption));
    };
    QObject::connect(&toolbox, &Toolbox::lastShapeChanged, field, refresh);
    QObject::connect(&toolbox, &Toolbox::settingsChanged, field, refresh);
    refresh();

    QObject::connect(typeThem, &QAction::triggered, field, [field] {
        field->setFocus();
        field->selectAll();
    });
    QObject::connect(field, &QLineEdit::returnPressed, &toolbox, [&workspace, field] {
        const qsizetype count = workspace.toolbox().shapePoints().size();
        if (const std::optional points = pointsIn(field->text(), count))
            workspace.toolbox().setShapePoints(*points);
        else
            emit workspace.notice(
                Tr::tr("Type %1 points, each as two whole numbers within ±32,767.").arg(count));
    });
}

} // namespace

void addToolOptions(QToolBar &bar, Workspace &workspace, const Actions &actions)
{
    using enum Tool::Option;
    using S = ToolSettings;
    bar.addActions({actions["edit.undo"], actions["edit.redo"]});
    bar.addActions(actions.inFamilies({"mirror"}));
    if (auto *radial = qobject_cast<QToolButton *>(bar.widgetForAction(actions["mirror.radial"])))
        radial->setPopupMode(QToolButton::InstantPopup);
    bar.addSeparator();
    bar.layout()->setSpacing(4);

    OptionRow row(bar, workspace.toolbox());
    addBrushOptions(row, actions);
    addTextOptions(row, workspace.toolbox());
    row.choice("gradientShape", &S::gradientShape, Tr::tr("Gradient"),
               {Tr::tr("Linear"), Tr::tr("Radial")}, GradientOptions);
    row.choice("gradientGrain", &S::gradientGrain, Tr::tr("Dither pattern"),
               {Tr::tr("Bayer 2×2"), Tr::tr("Bayer 4×4"), Tr::tr("Bayer 8×8")}, GradientOptions);
    row.choice("ink", &S::ink, Tr::tr("Ink"),
               {Tr::tr("Blend"), Tr::tr("Replace"), Tr::tr("Lock alpha"), Tr::tr("Shading")},
               InkOption);
    row.choice("dither", &S::dither, Tr::tr("Dither pattern"),
               {Tr::tr("Solid"), Tr::tr("Dither ¾"), Tr::tr("Dither ½"), Tr::tr("Dither ¼"),
                Tr::tr("Dither ⅛"), Tr::tr("Rows"), Tr::tr("Columns")},
               DitherOption);
    row.flag("pixelPerfect", &S::pixelPerfect, Tr::tr("Pixel-perfect"),
             Tr::tr("Leave out the doubled corners of a stroke."), withPlainBrush(FreehandOptions));
    row.flag("cleanStrokes", &S::cleanStrokes, Tr::tr("Clean"),
             Tr::tr("Repair the doubles and jaggies of a stroke when it ends."),
             withPlainBrush(FreehandOptions));
    row.flag("pressure", &S::pressure, Tr::tr("Pen pressure"),
             Tr::tr("A lighter touch gives a smaller brush."), withPlainBrush(FreehandOptions));
    row.number("stabiliser", &S::stabiliser, Tr::tr("Stabiliser"), {0, 64}, StabiliserOption)
        ->setToolTip(Tr::tr("The stroke trails this many pixels behind, which steadies it."));
    row.flag("filled", &S::filled, Tr::tr("Filled"), {}, FilledOption);
    row.flag("exactCurves", &S::exactCurves, Tr::tr("Exact"),
             Tr::tr("Take the nearest pixels, jaggies and all. Otherwise curves are drawn clean."),
             ExactOption);
    addAntialiasOption(row, workspace.toolbox());
    row.flag("evenSize", &S::evenSize, Tr::tr("Even size"),
             Tr::tr("With Ctrl, put the centre between pixels."), EvenSizeOption);
    row.number("cornerRadius", &S::cornerRadius, Tr::tr("Corners"), {0, 999}, CornerOption);
    row.number("gapLength", &S::gapLength, Tr::tr("Gap"), {0, 99}, DashOptions)
        ->setSpecialValueText(Tr::tr("No dashes"));
    QSpinBox *dash = row.number("dashLength", &S::dashLength, Tr::tr("Dash"), {1, 99}, DashOptions);
    row.choice("selectMode", &S::selectMode, Tr::tr("Selection mode"),
               {Tr::tr("Replace"), Tr::tr("Add"), Tr::tr("Subtract"), Tr::tr("Intersect")},
               SelectModeOption);
    row.flag("contiguous", &S::contiguous, Tr::tr("Contiguous"),
             Tr::tr("Only the pixels that can be reached from the click."), FloodOptions);
    row.flag("allLayers", &S::allLayers, Tr::tr("All layers"),
             Tr::tr("Look at the whole picture, and not only at this layer."), FloodOptions);
    row.number("tolerance", &S::tolerance, Tr::tr("Tolerance"), {0, 255}, FloodOptions);
    row.choice("tileAction", &S::tileAction, Tr::tr("What a click does to a cell"),
               {Tr::tr("Place"), Tr::tr("Fill"), Tr::tr("Erase"), Tr::tr("Pick"),
                Tr::tr("Flip horizontally"), Tr::tr("Flip vertically")},
               TileOptions);
    for (const char *id : {"slice.properties", "slice.hide", "slice.deleteKey", "slice.delete"})
        row.command(actions[id], SliceOptions);
    addChosenShapeOptions(row, workspace, actions);
    addShapePoints(bar, workspace, actions["edit.shapePoints"]);

    const auto showDash = [dash, &workspace] {
        enableIf(dash, workspace.toolbox().settings().gapLength > 0,
                 Tr::tr("A line has dashes only when its gap is above 0."));
    };
    QObject::connect(&workspace.toolbox(), &Toolbox::settingsChanged, dash, showDash);
    showDash();
}

} // namespace octant
