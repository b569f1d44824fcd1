## What a launch would do

ui-impact = Impact
ui-impact-who = Sample customer
ui-impact-before = Before
ui-impact-after = After
ui-impact-change = Change
ui-impact-not-on-sale = Not on sale
ui-impact-term = { $amount } over the term
ui-impact-none = No sample customer’s price or eligibility changes.
ui-impact-no-customers = Save sample customers in the simulator to see here what each would pay.
ui-impact-partial = It bears on { $total } offerings, of which only { $quoted } were quoted.
ui-impact-holdings =
    { $count ->
        [one] This offering on sale contains what changes, and keeps its present version:
       *[other] These { $count } offerings on sale contain what changes, and keep its present version:
    }

## A resubmission

ui-since = Since the last review
ui-since-rejected = Rejected by { $name } · { $when }
ui-since-approved = Approved by { $name } · { $when }
ui-since-nothing = Nothing has changed since then.

## Approving several at once

ui-several = Approve several
ui-several-all = All { $count }
ui-several-oldest = The oldest { $count }
ui-several-confirm = Approve { $count }
ui-several-left-out = This one is left out.
ui-several-reason = Reason
ui-several-done = Approved: { $count }
ui-several-signed = Approved: { $count }. Signed, and waiting for others: { $waiting }.
ui-threads = Comments
ui-thread-start = Comment on a field
ui-thread-on = Comment on { $label }
ui-thread-text = Your comment
ui-thread-send = Send
ui-thread-reply = Reply
ui-thread-resolve = Resolve
ui-thread-reopen = Reopen
ui-thread-resolved = Resolved by { $name }
