## Finding a member by name or phone number.

a-member = a member
find-title = 🔎 <b>Who is it?</b> Tap the right customer.
find-row = { $number }. <b>{ $name }</b> · { $address } · { $visit }
find-no-name = No name
find-no-address = no email address
find-last-visit = last visit { $day }
find-no-visit = no visit known
find-more = More members match. Type more of the name, or the phone number.
find-more-by-phone = More members have this number. Try the name.
find-nobody = I found no member by that name. Try fewer letters, the phone number or the email address.
find-no-phone = I found no member with that phone number. It has to be the whole number.
find-incomplete = ⏳ I have not read all members from Leat yet, so somebody may be missing.
find-too-short = Type at least two letters of the name.
find-too-many = You have searched a lot in the last hour, so I list no more members for now. Use the customer's card or email address, or search again later.
find-expired = This search has ended, so nothing was done. Search again.
find-not-yours = This is a colleague's search, so nothing was done. Search for the customer yourself.
find-gone = That member can no longer be found. Search again.
find-reply = For a sale, <b>reply to this message with the amount</b>.
find-first = Nothing was booked, because a name or a phone number can be more than one person's. Send /lookup with it, and tap the right customer.
find-no-card = No such card was found, so nothing was done. For a name or a phone number, send /lookup with it, and tap the right customer.
find-hint = To find somebody by name or phone number, send /lookup with it.
app-who-or-name = Name, phone, code, email
app-pick = Who is it?
app-pick-first = Nothing is booked on a phone number alone. Search for it and tap the right customer.
