## Releases, their calendar, and other dates

ui-releases = Releases
ui-release = Release
ui-releases-all = All releases
ui-releases-empty = No releases yet
ui-releases-empty-text = A release launches new versions, rules and retirements together, or not at all.
ui-release-new = New release
ui-release-create = Create release
ui-release-edit = Edit details
ui-release-none = No release
ui-release-name = Name of the release
ui-release-contents = Contents
ui-release-author = Created by
ui-release-launches =
    { $count ->
        [one] { $count } launch
       *[other] { $count } launches
    }
ui-release-retirements =
    { $count ->
        [one] { $count } retirement
       *[other] { $count } retirements
    }
ui-release-overlaps = Overlaps
ui-release-add = Add
ui-release-remove = Take { $name } out of the release
ui-release-joined = Added to “{ $release }”.
ui-release-open = Open release
ui-release-along = Goes along as a part
ui-release-empty = Nothing in this release
ui-release-empty-text = Add drafts to launch and active objects to retire, or send a bulk edit here from a list.
ui-release-valid = Everything in it is ready to be submitted.
ui-release-blocked-submit = It cannot be submitted yet
ui-release-blocked-launch = As things stand, it cannot be launched
ui-release-failed = The scheduled launch did not take place, and nothing was changed
ui-release-submitted = Submitted by { $name }, { $time }
ui-release-rejected = Rejected by { $name }, { $time }
ui-release-launched = Launched by { $name }, { $time }
ui-release-rolled-back = Rolled back by { $name }, { $time }
ui-release-reschedule = Launch now, or at another time
ui-release-hidden = Objects in it that your role may not see: { $count }
ui-release-changed = This release has changed since you opened it. The latest is shown below.
ui-release-seen = I have read it
ui-release-will-launch = This version launches with the release “{ $release }”.
ui-release-will-retire = The release “{ $release }” will retire this version.
ui-audit-release = Release “{ $release }”
ui-retire-replaced = Retire the versions that it replaces
ui-retire-replaced-help = One stays on sale while something else holds it, or if the new one starts later or ends earlier.
ui-why-replaced = Replaced
ui-time-zone = Time zone
ui-move-count =
    { $count ->
        [one] { $count } object still uses an older version of this.
       *[other] { $count } objects still use an older version of this.
    }
ui-move-start = Review and move
ui-move-title = Move to version { $version }
ui-move-text = What is on sale gets a new version in the release, and so does any bundle in between. Drafts are changed in place.
ui-move-confirm = Move { $count }
ui-calendar = Calendar
ui-calendar-today = Today
ui-calendar-previous = Previous month
ui-calendar-next = Next month
ui-calendar-launch = Launch of { $name }
ui-calendar-expiry = Expiry of { $name }
ui-calendar-rollback = Rollback of { $name }
ui-calendar-more = This month has more entries than can be shown.
ui-time-other = Catalogue date
ui-time-as-of = As of { $time }
ui-time-now = Back to now
ui-time-title = The catalogue at another date
ui-time-text = See it as it was, or as it will be once what is scheduled has happened.
ui-time-moment = Date and time
ui-time-show = Show
ui-time-past = This is the catalogue as it was on { $time }.
ui-time-future = This is the catalogue as it will be on { $time }, if nothing changes but what is scheduled.
