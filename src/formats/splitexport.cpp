#include "formats/splitexport.h"

#include "formats/exportparts.h"
#include "formats/filenames.h"
#include "formats/playorder.h"
#include "formats/shots.h"
#include "support/tr.h"

#include <QDir>
#include <QSet>

namespace octant {
namespace {

struct PlannedFile
{
    QString path;
    qsizetype piece = 0;
    QList<Shot> shots;
    bool isFlat = true;
};

// Leaves only the one layer that shows, and those of its groups that change how it looks.
void dropOtherLayers(Sprite &sprite)
{
    QList<Layer> shown;
    int last = 0;
    for (int index = 0; index < sprite.layerCount(); ++index) {
        if (!sprite.isShown(index))
            continue;
        shown.append(sprite.layers.at(index));
        if (!shown.back().isGroup())
            last = index;
    }
    const auto changesLook = [](const Layer &layer) {
        return layer.isGroup() && layer.opacity < 255;
    };
    if (std::ranges::any_of(shown, changesLook))
        sprite.layers = shown;
    else
        keepLayer(sprite, last);
}

class FileSplitter
{
public:
    FileSplitter(const QString &path, const ExportOptions &options, const SplitRules &rules)
        : m_path(path), m_options(options), m_rules(rules), m_names(path, rules.nameFormat),
          m_split(m_names.split(options.split))
    {}

    Result<Encoded> encode(const Sprite &sprite, Progress &progress)
    {
        if (const Status planned = plan(sprite); !planned)
            return planned.error();

        Encoded all{{}, m_losses, m_files.size() > 1 || m_split != Split() || m_options.layer};
        for (const PlannedFile &file : std::as_const(m_files)) {
            if (!progress.report(all.files.size(), m_files.size()))
                return cannotWrite(file.path, cancelled().message);
            Progress unwatched;
            const Result<Encoded> one = encodeFile(file, m_files.size() > 1 ? unwatched : progress);
            if (!one)
                return one.error();
            all.files.append({file.path, one->files.front().bytes, MissingFolder::Make});
            all.losses += one->losses;
            all.losses.removeDuplicates();
            all.expectedLosses += one->expectedLosses;
            all.expectedLosses.removeDuplicates();
            all.isPartial = all.isPartial || one->isPartial;
        }
        return all;
    }

private:
    Error refusal(const QString &cause) const { return cannotWrite(m_path, cause); }

    void noteWhatSplitsMiss(const Sprite &sprite, FrameRange frames)
    {
        if (m_split.slices && sprite.slices.isEmpty())
            m_losses << Tr::tr("The sprite has no slices to split it by.");
        if (m_split.tags && sprite.tags.isEmpty())
            m_losses << Tr::tr("The sprite has no tags to split it by.");
        if (!m_split.tags || sprite.tags.isEmpty())
            return;
        int untagged = 0;
        for (int frame = frames.first; frame <= frames.last; ++frame)
            untagged += sprite.tagAt(frame) < 0 ? 1 : 0;
        if (untagged > 0)
            m_losses << Tr::tr("Frames that have no tag are left out: %1.").arg(untagged);
    }

    Status plan(Sprite sprite)
    {
        const FrameRange frames = chosenFrames(sprite, m_options);
        if (const Status sensible = firstFailure({m_names.check(), checkFrames(sprite, frames)});
            !sensible)
            return refusal(sensible.error().message);
        m_hasSeveralFrames = frames.count() > 1;
        const QList<Tag> allTags = sprite.tags;
        if (m_options.layer)
            keepLayer(sprite, *m_options.layer);
        if (m_options.tag)
            m_tag = allTags[*m_options.tag];
        if (m_tag && m_split.tags)
            sprite.tags = {*m_tag};
        if (m_rules.slice)
            m_slice = sprite.slices.at(*m_rules.slice);
        if (m_slice && m_split.slices)
            sprite.slices = {*m_slice};

        const Result<QList<Piece>> pieces = piecesOf(sprite, frames, m_split, m_options.sourceName);
        if (!pieces)
            return refusal(pieces.error().message);
        noteWhatSplitsMiss(sprite, frames);
        m_pieces = *pieces;
        Rect area;
        for (qsizetype index = 0; index < m_pieces.size(); ++index) {
            const Sprite &part = m_pieces.at(index).sprite;
            if (index == 0 || (m_rules.trim != Trim::None && part != m_pieces.at(index - 1).sprite)
                || m_split.tiles)
                area = areaOf(part);
            const Status planned = planPiece(index, area, m_split.tiles ? QList<Tag>() : allTags);
            if (!planned)
                return planned;
        }
        if (m_files.isEmpty() && !m_rules.skipEmpty)
            return refusal(Tr::tr("No slice or whole cell of the grid is left to write."));
        if (m_files.isEmpty())
            m_losses << Tr::tr("Every frame is empty, so no file is written.");
        return checkNamesDiffer();
    }

    Rect areaOf(const Sprite &sprite) const
    {
        const Rect trimmed = trimmedCanvas(sprite, m_rules.trim);
        const Rect selected = m_options.selection.bounds();
        if (selected.isEmpty())
            return trimmed;
        const Rect both = selected.intersected(trimmed);
        return m_rules.trim == Trim::None || both.isEmpty() ? selected : both;
    }

    Result<QList<int>> orderOf(const Piece &piece, const QList<Tag> &tags, bool plays) const
    {
        if (m_rules.playing == Playing::Subtags)
            return playOrder(tags, piece.frames);
        Tag run{.name = {}, .from = piece.frames.first, .to = piece.frames.last};
        if (const std::optional<Tag> &tag = piece.tag ? piece.tag : m_tag;
            tag && plays && m_rules.playing == Playing::ByTag)
            run.direction = tag->direction;
        return run.frames();
    }

    QList<Shot> shotsOf(const Piece &piece, const QList<int> &order, Rect area) const
    {
        const std::optional<Slice> &slice = piece.slice ? piece.slice : m_slice;
        QList<Shot> shots;
        for (const int frame : order) {
            Shot shot{frame, slice ? slice->boundsAt(frame) : area};
            if (slice && area != piece.sprite.bounds())
                shot.box = shot.box.intersected(area);
            shots += m_split.grid ? gridShots(piece.sprite, shot) : QList{shot};
        }
        return shots;
    }

    Status planPiece(qsizetype index, Rect area, const QList<Tag> &tags)
    {
        const Piece &piece = m_pieces.at(index);
        const QString wholePath = m_names.path(piece.partsAt(piece.frames.first), piece, {});
        const Result<const Format *> format = formatForExport(wholePath, piece.sprite, m_options);
        if (!format)
            return format.error();
        const bool isSequence =
            (*format)->writePicture || m_options.sequence || m_split.grid || m_names.namesFrames();
        const bool isFlat = !(*format)->writeSprite;
        const Result<QList<int>> order = orderOf(piece, tags, isFlat && !isSequence);
        if (!order)
            return refusal(order.error().message);

        const QList<Shot> shots = shotsOf(piece, *order, area);
        if (!isSequence) {
            add({wholePath, index, shots, isFlat});
            return Done{};
        }
        const bool hasSeveral = shots.size() > 1;
        for (int place = 0; place < shots.size(); ++place) {
            NameParts parts = piece.partsAt(shots[place].frame);
            parts.frame = place;
            parts.index = int(m_files.size());
            if (piece.tag && m_rules.playing == Playing::Subtags)
                parts.tagFrame = place;
            const QString path =
                m_names.path(parts, piece, {place, hasSeveral, hasSeveral || m_hasSeveralFrames});
            add({path, index, {shots[place]}, isFlat});
        }
        return Done{};
    }

    void add(const PlannedFile &file)
    {
        const Sprite &sprite = m_pieces.at(file.piece).sprite;
        const auto isHidden = [](const Shot &shot) { return shot.box.isEmpty(); };
        const auto isEmpty = [&](const Shot &shot) { return showsNothing(sprite, shot); };
        if (std::ranges::all_of(file.shots, isHidden))
            m_losses << Tr::tr("No file is written where a slice is hidden or cut off.");
        else if (!m_rules.skipEmpty || !std::ranges::all_of(file.shots, isEmpty))
            m_files.append(file);
    }

    Status checkNamesDiffer() const
    {
        QSet<QString> taken;
        for (const PlannedFile &file : m_files) {
            const QString path = QDir::cleanPath(file.path);
            if (taken.contains(path))
                return refusal(
                    Tr::tr(
                        "Two pictures would both be named “%1”. Tell them apart with {layer}, {group}, {tag}, {slice} or {frame}, or rename one.")
                        .arg(QDir::toNativeSeparators(path)));
            taken.insert(path);
        }
        return Done{};
    }

    Result<Encoded> encodeFile(const PlannedFile &file, Progress &progress) const
    {
        const Piece &piece = m_pieces.at(file.piece);
        Sprite sprite = piece.sprite;
        if (m_split.layers && !m_split.tiles)
            dropOtherLayers(sprite);
        if (file.isFlat && (piece.tag || m_tag))
            sprite.tags.clear();
        if (file.isFlat && (piece.slice || m_slice))
            sprite.slices.clear();

        ExportOptions options;
        options.scale = m_options.scale;
        options.background = m_options.background;
        options.paths = m_options.paths;
        options.wantsPicture = m_options.wantsPicture;
        options.paletteFromFormat = m_options.paletteFromFormat;

        const auto [first, box] = file.shots.front();
        const auto jumps = [](const Shot &one, const Shot &next) {
            return next.frame != one.frame + 1 || next.box != one.box;
        };
        if (std::ranges::adjacent_find(file.shots, jumps) != file.shots.end())
            return encodeRearranged(sprite, file, options, progress);

        if (file.shots.size() == 1 && sprite.frameCount() > 1)
            options.frame = first;
        else if (file.shots.size() < sprite.frameCount())
            options.range = FrameRange{first, file.shots.back().frame};
        if (isMasked())
            options.selection = m_options.selection.clippedTo(box);
        if (options.selection.isEmpty() && box != sprite.bounds())
            options.selection = Region(box);
        return encodeSprite(sprite, file.path, options, progress);
    }

    // For frames that are out of order, or whose box moves.
    Result<Encoded> encodeRearranged(Sprite sprite, PlannedFile file, const ExportOptions &options,
                                     Progress &progress) const
    {
        if (isMasked()) {
            turnShapesIntoPixels(sprite);
            keepSelection(sprite, m_options.selection);
            for (Shot &shot : file.shots)
                shot.box = shot.box.translated(-m_options.selection.bounds().topLeft());
        }
        keepShots(sprite, file.shots);
        Result<Encoded> encoded = encodeSprite(sprite, file.path, options, progress);
        if (!encoded)
            return encoded;
        encoded->isPartial = true;
        if (!file.isFlat || options.paths)
            encoded->losses << Tr::tr(
                "The frames are rearranged, so layers become plain pixels, without tags or slices.");
        return encoded;
    }

    bool isMasked() const { return m_options.selection != Region(m_options.selection.bounds()); }

    const QString &m_path;
    const ExportOptions &m_options;
    const SplitRules &m_rules;
    FileNames m_names;
    Split m_split;

    std::optional<Tag> m_tag; // those that were chosen, as against split off
    std::optional<Slice> m_slice;
    bool m_hasSeveralFrames = false;
    QList<Piece> m_pieces;
    QList<PlannedFile> m_files;
    QStringList m_losses;
};

} // namespace

bool splitsIntoFiles(const QString &path, const ExportOptions &options)
{
    if (options.sheet)
        return false;
    return options.split != Split()
           || (!options.sourceName.isEmpty() && FileNames(path).isTemplate());
}

Result<Encoded> encodeFiles(const Sprite &sprite, const QString &path, const ExportOptions &options,
                            Progress &progress, const SplitRules &rules)
{
    return FileSplitter(path, options, rules).encode(sprite, progress);
}

} // namespace octant
