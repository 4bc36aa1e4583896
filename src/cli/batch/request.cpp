#include "cli/batch/request.h"

#include "cli/batch/options.h"
#include "support/tr.h"

namespace octant::batch {
namespace {

// An option that was given, after so many steps.
struct Use
{
    QString word;
    Needs needs;
    qsizetype steps;
};

template<typename Kind>
bool hasStep(const QList<Step> &steps)
{
    return std::ranges::any_of(steps,
                               [](const Step &step) { return std::holds_alternative<Kind>(step); });
}

// Empty if the option has what it needs.
QString whatIsMissing(const Use &use, const Request &request)
{
    const QList<Step> later = request.steps.mid(use.steps);
    const bool file = hasStep<OpenStep>(later);
    const bool save = hasStep<SaveStep>(later);
    const auto unless = [](bool isThere, const QString &advice) {
        return isThere ? QString() : advice;
    };
    const QString beforeFile = Tr::tr("Put it before the file that it is meant for.");
    switch (use.needs) {
    case Needs::Nothing: return {};
    case Needs::EarlierFile:
        return unless(hasStep<OpenStep>(request.steps.mid(0, use.steps)),
                      Tr::tr("Put it after the file that it is meant for."));
    case Needs::LaterFile: return unless(file, beforeFile);
    case Needs::LaterFileOrSave: return unless(file || save, beforeFile);
    case Needs::LaterFileOrSheet: return unless(file || request.makesSheet, beforeFile);
    case Needs::LaterSave: return unless(save, Tr::tr("It goes before --save-as."));
    case Needs::LaterSaveOrSheet:
        return unless(save || request.makesSheet,
                      Tr::tr("It goes with --sheet, or before --save-as."));
    case Needs::LaterConversion:
        return unless(hasStep<edits::ModeChoice>(later), Tr::tr("It goes before --color-mode."));
    case Needs::Sheet: return unless(request.makesSheet, Tr::tr("It goes with --sheet or --data."));
    }
    Q_UNREACHABLE();
}

Error unknownOption(const QString &word, const QString &name)
{
    if (name == "script" || name == "script-param" || name == "shell")
        return {Tr::tr("%1 is not supported: Octant runs no scripts.").arg(word)};
    return {Tr::tr("“%1” is not an option. See “octant --batch --help”.").arg(word)};
}

// Takes one option, and its value, from the front of \a words.
Result<Use> takeOption(QStringList &words, const QList<Option> &options, Settings &settings)
{
    const QString whole = words.takeFirst();
    const QString word = whole.section('=', 0, 0);
    const QString name = word.mid(word.startsWith("--") ? 2 : 1);
    const auto option = std::ranges::find_if(
        options, [&](const Option &candidate) { return candidate.names.contains(name); });
    if (option == options.end())
        return unknownOption(word, name);

    const bool isJoined = whole != word;
    QString value = whole.mid(word.size() + 1);
    if (option->valueName.isEmpty() && isJoined)
        return Error{Tr::tr("%1 takes no value.").arg(word)};
    if (!option->valueName.isEmpty() && !isJoined) {
        if (words.isEmpty())
            return Error{Tr::tr("%1 needs a value: %2.").arg(word, option->valueName)};
        value = words.takeFirst();
    }
    const Use use{word, option->needs, settings.request.steps.size()};
    if (const Status applied = option->apply(settings, value); !applied)
        return Error{Tr::tr("%1 cannot be “%2”. %3").arg(word, value, applied.error().message)};
    return use;
}

void finishSheet(Settings &settings)
{
    SheetOptions &sheet = settings.request.sheet;
    const bool hasOnlyRows = sheet.geometry.rows > 0 && sheet.geometry.columns == 0;
    sheet.geometry.layout =
        settings.layout.value_or(hasOnlyRows ? SheetLayout::Columns : SheetLayout::Rows);
    sheet.data.listsLayers = settings.listing.layers || settings.listing.hierarchy;
    sheet.data.listsTags = settings.listing.tags;
    sheet.data.listsSlices = settings.listing.slices;
    sheet.asAseprite = true;
}

} // namespace

Result<Request> parseRequest(const QStringList &words)
{
    const QList<Option> options = allOptions();
    Settings settings;
    Request &request = settings.request;
    request.sheet.data.framesByName = true;

    QList<Use> uses;
    bool takesOptions = true;
    for (QStringList left = words; !left.isEmpty();) {
        if (takesOptions && left.front() == "--") {
            takesOptions = false;
            left.removeFirst();
        } else if (takesOptions && left.front().startsWith('-')) {
            const Result<Use> use = takeOption(left, options, settings);
            if (!use)
                return use.error();
            uses.append(*use);
        } else {
            request.steps.append(OpenStep{left.takeFirst(), settings.choice, settings.listing});
        }
    }
    finishSheet(settings);
    for (const Use &use : std::as_const(uses)) {
        if (const QString advice = whatIsMissing(use, request); !advice.isEmpty())
            request.remarks << Tr::tr("%1 has no effect here. %2").arg(use.word, advice);
    }
    return request;
}

} // namespace octant::batch
