#include "cli/batch/batch.h"

#include "cli/batch/choosing.h"
#include "cli/batch/options.h"
#include "cli/batch/outputs.h"
#include "cli/command.h"
#include "cli/terminalprogress.h"
#include "formats/filenames.h"
#include "formats/palettefiles.h"
#include "formats/sheet/sheetjson.h"
#include "formats/sheet/sheettargets.h"

#include <QFileInfo>
#include <QSet>

namespace octant::batch {
namespace {

QString help()
{
    QString text = Tr::tr("Usage:") + "\n  octant --batch [OPTION | FILE]...\n      "
                   + Tr::tr("Export with Aseprite’s options. Their order matters.") + "\n\n"
                   + Tr::tr("Options:") + '\n';
    for (const Option &option : allOptions()) {
        QStringList forms;
        for (const QString &name : option.names)
            forms.append((name.size() == 1 ? "-" : "--") + name);
        const QString form = forms.join(", ") + ' ' + option.valueName;
        text += QString("  %1\n      %2\n").arg(form.trimmed(), option.description);
    }
    return text;
}

// Carries out the steps in memory.
class Job
{
public:
    explicit Job(const Request &request) : m_request(request), m_remarks(request.remarks) {}

    Status prepare()
    {
        for (const Step &step : m_request.steps) {
            if (const Status done = std::visit([this](const auto &one) { return take(one); }, step);
                !done)
                return done;
        }
        if (const Status made = m_request.makesSheet ? addSheet() : Done{}; !made)
            return made;
        if (const Status harmless = m_outputs.check(m_inputs, m_palettes); !harmless)
            return harmless;
        QList<SheetInput> read;
        for (const Input &input : std::as_const(m_inputs)) {
            for (const QString &path : input.files)
                read.append({path, input.loaded.sprite.size});
        }
        return checkSheetTargets(m_sheet, m_request.sheetPath, read);
    }

    Status deliver()
    {
        const QList<FileContents> files = m_outputs.files();
        if (const Status written = m_request.isPreview ? Done{} : writeFiles(files); !written)
            return written;

        // Importers read a list of layers together with standard error, so that must stay empty.
        const bool exports = !files.isEmpty() || m_request.makesSheet;
        for (const Input &input : std::as_const(m_inputs)) {
            for (const QString &loss : exports ? input.loaded.losses : QStringList())
                m_remarks.append(input.path + ": " + loss);
            for (const QString &path : m_request.isVerbose ? input.files : QStringList())
                remark(Tr::tr("Read “%1”.").arg(path));
        }
        for (const FileContents &file : files) {
            if (m_request.isPreview)
                m_printed += Tr::tr("Would write “%1”.").arg(file.path).toUtf8() + '\n';
            else if (m_request.isVerbose)
                remark(Tr::tr("Wrote “%1”.").arg(file.path));
        }
        m_remarks += m_outputs.losses() + caseClashes(files);
        m_remarks.removeDuplicates();
        std::ranges::for_each(std::as_const(m_remarks), remark);
        return print(m_printed);
    }

private:
    Status take(const OpenStep &step)
    {
        // A wildcard names every file of a sequence, and the first has brought the others.
        if (m_laterFrames.contains(QFileInfo(step.path).absoluteFilePath()))
            return Done{};
        if (m_outputs.replaces(step.path))
            return cannotRead(step.path,
                              Tr::tr("This command writes it. Read it in a second one."));
        Result<Input> input = Input::open(step.path, step.choice.oneFrame);
        if (!input)
            return input.error();
        input->choice = step.choice;
        for (const QString &path : input->files.mid(1))
            m_laterFrames.insert(QFileInfo(path).absoluteFilePath());
        if (!m_request.makesSheet)
            m_printed +=
                listed(withChosenLayers(input->loaded.sprite, step.choice), step.listing).toUtf8();
        if (std::exchange(m_hasSaved, false))
            m_firstUnsaved = int(m_inputs.size());
        m_inputs.append(*input);
        return Done{};
    }

    Status take(const ScaleStep &step)
    {
        return changeAll([&](Input &input) { return input.scale(step.factor, {}); });
    }

    Status take(const edits::ModeChoice &conversion)
    {
        return changeAll([&](Input &input) { return input.convert(conversion, {}); });
    }

    Status changeAll(const std::function<Status(Input &)> &change)
    {
        for (Input &input : m_inputs) {
            if (const Status changed = change(input); !changed)
                return changed;
        }
        return Done{};
    }

    Status take(const PaletteStep &step)
    {
        QStringList remarks;
        const Result<Palette> palette = openPalette(step.path, &remarks);
        if (!palette)
            return palette.error();
        for (const QString &text : std::as_const(remarks))
            m_remarks.append(step.path + ": " + text);
        m_palettes.append(step.path);
        return m_inputs.isEmpty() ? Done{} : m_inputs.back().setPalette(*palette);
    }

    Status take(const SaveStep &step)
    {
        if (m_inputs.isEmpty())
            return cannotWrite(step.path, Tr::tr("Name the file to read before --save-as."));
        const int last = int(m_inputs.size()) - 1;
        const int first = FileNames(step.path).isTemplate() ? m_firstUnsaved : last;
        if (first > m_firstUnsaved && !m_request.makesSheet)
            m_remarks << Tr::tr("%1 holds only the last sprite. To save each, use {title}.")
                             .arg(step.path);
        m_remarks += FileNames(step.path).remarks();
        m_hasSaved = true;

        QList<Input> saved = m_inputs.mid(first);
        for (Input &input : saved)
            input.choice = step.choice;
        if (const Status named = noteNames(saved); !named)
            return named;
        for (int index = first; index <= last; ++index) {
            if (const Status added = addFiles(index, step); !added)
                return added;
        }
        return Done{};
    }

    Status noteNames(const QList<Input> &inputs)
    {
        const Result<QStringList> remarks = checkNames(inputs);
        if (!remarks)
            return remarks.error();
        m_remarks += *remarks;
        return Done{};
    }

    Status addFiles(int index, const SaveStep &step)
    {
        const Input &input = m_inputs.at(index);
        const Result<std::optional<int>> slice = chosenSlice(input, step.choice);
        Result<ExportSource> source = slice ? sourceOf(input, step.choice) : slice.error();
        if (!source)
            return source.error();
        if (input.loaded.format->extensions.contains(QFileInfo(step.path).suffix().toLower()))
            source->options.paletteFromFormat = input.loaded.sprite.palette;
        source->options.wantsPicture = true;
        SplitRules rules = step.rules;
        rules.slice = *slice;

        TerminalProgress progress;
        Result<Encoded> encoded =
            encodeFiles(source->sprite, step.path, source->options, progress.progress(), rules);
        if (!encoded)
            return encoded.error();
        encoded->isPartial = encoded->isPartial || source->sprite != input.loaded.sprite;
        m_outputs.add(step.path, *encoded, index);
        return Done{};
    }

    Result<QList<ExportSource>> sheetSources()
    {
        if (m_inputs.isEmpty())
            return Error{Tr::tr("A sheet needs at least one file to read.")};
        if (const Status named = noteNames(m_inputs); !named)
            return named.error();
        QList<ExportSource> sources;
        for (const Input &input : std::as_const(m_inputs)) {
            Result<ExportSource> source = sourceOf(input, input.choice);
            if (!source)
                return source.error();
            source->options.sheet = m_request.sheet;
            sources.append(*source);
        }
        return sources;
    }

    Status addSheet()
    {
        const QString &path = m_request.sheetPath;
        const Result<QList<ExportSource>> sources = sheetSources();
        const Result<const Format *> format =
            sources ? formatForWriting(path.isEmpty() || isStream(path) ? "sheet.png" : path)
                    : sources.error();
        if (!format)
            return format.error();

        TerminalProgress progress;
        Result<SpriteSheet> sheet = SpriteSheet::make(*sources, **format, progress.progress());
        if (!sheet)
            return path.isEmpty() ? sheet.error() : cannotWrite(path, sheet.error().message);
        const Result<Encoded> encoded = encodeSheet(*sheet, path);
        if (!encoded)
            return encoded.error();
        m_sheet = *encoded;
        m_outputs.add(path, m_sheet);

        if (m_request.sheet.data.path.isEmpty()) {
            if (m_sheet.replaces("/dev/stdout"))
                return cannotWrite(path, Tr::tr("The sheet and its data need a file each."));
            const Result<QByteArray> json = sheetJson(*sheet, QFileInfo(path).fileName());
            if (!json)
                return json.error();
            if (!m_request.isPreview)
                m_printed += *json;
        }
        return Done{};
    }

    const Request &m_request;
    QStringList m_remarks;
    QList<Input> m_inputs;
    QStringList m_palettes;
    QSet<QString> m_laterFrames;
    int m_firstUnsaved = 0;  // where the last run of files with no --save-as between them begins
    bool m_hasSaved = false; // since the last file
    Outputs m_outputs;
    Encoded m_sheet;
    QByteArray m_printed;
};

Status carryOut(const Request &request)
{
    if (request.wantsHelp)
        return print(help().toUtf8());
    if (request.wantsVersion)
        return print(versionLine().toUtf8());
    Job job(request);
    const Status prepared = job.prepare();
    return prepared ? job.deliver() : prepared;
}

} // namespace

bool isAskedFor(const QStringList &words)
{
    const QStringList options = words.mid(0, words.indexOf("--"));
    return std::ranges::any_of(options, [](const QString &word) {
        return word == "-b" || word == "--b" || word == "-batch" || word == "--batch";
    });
}

Result<ExitCode> run(const QStringList &words)
{
    const Result<Request> request = parseRequest(words);
    const Status done = request ? carryOut(*request) : request.error();
    return done ? Result(ExitCode::Done) : done.error();
}

} // namespace octant::batch
