#pragma once

#include <QObject>

#include <vector>

namespace pw {

/// Every command of the window. Settings store switches and keys under these names, so renaming one needs a migration.
class Act {
    Q_GADGET

public:
    enum Id : std::uint8_t {
        Separator,

        // File
        New,
        Open,
        Save,
        SaveAs,
        Import,
        ExportPage,
        ExportZip,
        UpdateEngine,
        ChoosePage,
        Quit,
        About,

        // Export
        ExportGame,
        ExportSection,
        ExportClipboard,
        ExportPng,
        ExportGif,
        ExportCardsGame,
        ExportCardsSection,
        ExportCardsClipboard,
        ExportCardsPng,
        ExportCardsGif,

        // Edit
        Undo,
        Redo,
        Cut,
        Copy,
        Paste,
        Clear,
        SelectAll,
        Find,
        FindReplace,
        FindNext,
        FindPrevious,
        Complete,
        Definition,
        Comment,
        Fold,
        FindCommand,
        Shortcuts,

        // Levels
        AddLevel,
        DuplicateLevel,
        DeleteLevel,
        LevelUp,
        LevelDown,
        MessagesFollow,
        PreviousLevel,
        NextLevel,
        Rename,
        AddMessage,
        RestoreVersion,
        BranchVersion,
        PlayVersion,

        // Canvas
        Brush,
        Eraser,
        Line,
        Rectangle,
        Fill,
        Picker,
        Select,
        Lock,
        Resize,
        FlipAcross,
        FlipDown,
        RotateRight,
        RotateLeft,
        ShiftUp,
        ShiftDown,
        ShiftLeft,
        ShiftRight,
        LockSelection,
        UnlockAll,
        ZoomIn,
        ZoomOut,
        Fit,
        Grid,
        Elements,
        Path,
        Idle,
        Heat,

        // Sprites
        NewObject,
        AddInk,
        ChangeInk,
        DropUnusedInks,
        FlipSpriteAcross,
        FlipSpriteDown,
        RotateSprite,
        RotatedCopies,
        PasteImage,

        // Play
        Play,
        PlayGame,
        Solution,
        TryHarder,
        WatchBest,
        Recording,
        Leave,
        Pause,
        SlowMotion,
        TickByTick,
        MouseSteering,
        PlayUndo,
        PlayRestart,
        Hint,
        StepBack,
        StepOn,
        Autoplay,
        CopyMoves,
        TakePosition,
        LostNotice,
        Trace,
        Sound,
        ExportPlay,

        // Debugger
        Debug,
        RuleBack,
        RuleOn,
        NextBreakpoint,
        Breakpoint,
        WhyNot,

        // Suggestions
        Suggest,
        SuggestNew,
        Simplify,
        Stop,
        PlayCard,
        CardSolution,
        ReplaceDraft,
        AddCard,
        EditCard,
        Pin,
        MoreLike,
        Cross,
        SimplifyCard,
        Map,
        RunChart,
        Ascending,
        LongRun,

        // Intents
        KeepIntent,
        PasteIntent,
        ReadIntent,
        ForgetIntent,
        PlayIntent,
        ListSolutions,
        Seal,

        // Mechanics
        NameMechanic,
        MergeMechanics,
        SplitMechanic,
        IgnoreMechanic,
        ResetMechanic,

        // Progression
        FillGaps,
        FillChosenGap,
        DraftGame,

        // Testers
        TestHere,
        TestCards,
        ExportTestPage,
        ImportTests,
        WatchTester,
        ForgetTester,
        OrderByTesters,
        ExportTestTable,

        // Invention
        Invent,
        PlayInvention,
        OpenInvention,
        ApplyInvention,

        // View
        ShowSource,
        ShowCanvas,
        ShowLevels,
        ShowWishes,
        ShowGallery,
        ShowInsight,
        ShowInvent,
        ShowProblems,
        ShowRoles,
        ShowSprites,
        ShowSounds,
        ShowHistory,
        ShowDebugger,
        ShowProgression,
        ShowIntent,
        ShowTesters,
        ShowTiles,
        LayoutEverything,
        LayoutWrite,
        LayoutDraw,
        LayoutChoose,
        ResetLayout,
        Wrap,
        Dark,
        NoSpoilers,
    };
    Q_ENUM(Id)
};

using ActionIds = std::vector<Act::Id>;

/// "no-spoilers" for Act::NoSpoilers. It is also the action's object name.
QString nameOf(Act::Id id);

} // namespace pw
