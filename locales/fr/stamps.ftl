unit-words =
    stamp: tampon, tampons; timbre, timbres
    visit: visite, visites; passage, passages
    coffee: café, cafés
    drink: boisson, boissons
    cup: tasse, tasses
    km: km; kilomètre, kilomètres
    kg: kg; kilogramme, kilogrammes
    litre: l; litre, litres
stamp-filled = 🟤
stamp-empty = ⚪
stamp-reward = 🎁
stamps-full =
    { $count ->
        [one] 🎉 Votre carte est pleine ! Elle vaut <b>{ $title }</b>.
       *[other] 🎉 Vous avez { $count } cartes pleines ! Chacune vaut <b>{ $title }</b>.
    }
stamps-enough = 🎉 Vous avez assez pour <b>{ $title }</b>.
stamps-to-go = Encore { $missing } pour <b>{ $title }</b>
stamps-to-the-next = Sur votre nouvelle carte : encore { $missing } pour <b>{ $title }</b>
notice-stamps = 🛍 <b>{ $credits }</b>. Merci de votre visite !
counter-full = 🎉 <b>La carte est pleine :</b> <b>{ $title }</b> pour { $price }.
counter-tap = <b>Appuyez sur le nombre.</b>
button-more = Plus…
app-money = Montant
app-whole = Seuls les nombres entiers comptent ici. Est-ce un prix ?
count-expired = Cela a expiré et rien n’a été enregistré. Renvoyez /sale.
count-not-yours = Un collègue sert ce client. Envoyez /sale vous-même.
count-not-money = C’est une somme d’argent, que cette boutique ne compte pas. Saisissez le nombre, par exemple 1.
count-not-credits = « { $text } » indique ce qui est gagné, pas ce qui est acheté. Saisissez seulement le nombre, par exemple 1, ou utilisez /give.
count-units-unread = Leat ne m’a pas encore donné ses unités : je ne peux pas lire « { $text } ». Saisissez seulement le nombre.
count-cancelled = Fermé sans vente. Ce qui a son propre reçu reste valable.
counter-unit-changed = Depuis ce scan, la boutique compte autre chose : rien n’a été enregistré. Scannez de nouveau la carte.
full-card-taken = Ce bouton a déjà servi : voir le reçu { $ref }. Rien de plus n’a été retiré. Pour une autre carte pleine, scannez de nouveau.
question-price = Cela ressemble à un prix, mais ici un nombre n’est pas une somme d’argent. Rien n’est encore enregistré. Que vouliez-vous dire ?
button-paper = 📇 Carte papier
paper-question = <b>Combien de tampons y a-t-il sur la carte papier ?</b> Gardez la carte ou barrez-la.
paper-limit = Au-delà de { $count }, il faut un responsable.
paper-again = ⚠️ Une carte papier a peut-être déjà été reportée pour ce client.
paper-again-held = ⚠️ Une carte papier a peut-être déjà été reportée pour ce client. Pour une autre, il faut un responsable.
paper-or-type = Appuyez sur le nombre ou saisissez-le.
paper-still-open = Rien n’a été enregistré. Le prochain nombre vaudra pour la carte papier, sauf si vous annulez cette question.
what-paper = Carte papier : { $credits }
notice-paper = 📇 <b>{ $credits }</b> de votre carte papier.
held-paper-large = c’est plus que ce que contient une carte
held-paper-again = ce n’est peut-être pas la première carte papier de ce client
cell-paper = carte papier
report-carried = 📇 Reportés de cartes papier, comptés à part : <b>{ $credits }</b>
chart-visits = Visites : { $amount }
unit-question =
    ❓ <b>Qu’est-ce qui rapporte à vos clients ?</b>
    Votre compte Leat peut compter autre chose que de l’argent. Avec une unité, l’équipe appuie sur +1, comme avec une carte à tampons, et ne saisit pas de prix. Un administrateur choisit, et peut changer dans /setup.
option-unit = Ce qui est compté
about-unit = Ce que compte un nombre seul. Pour tout sauf l’argent, un scan propose +1, +2 et +3, et les clients voient une carte à tampons. Ce que cela rapporte se règle dans le tableau de bord de Leat.
value-money = Argent
setup-derived = <i>{ $option } : { $count } fois votre récompense la moins chère ({ $title }, { $price }), tant que vous ne le réglez pas.</i>
setup-derived-unread = <i>{ $option } suit votre récompense la moins chère, et reste bas tant que je n’ai pas lu les récompenses chez Leat.</i>
welcome-shop-in-units = Chaque visite chez <b>{ $shop }</b> vous rapproche d’une récompense.
welcome-reward-in-units = 🎁 Cumulez { $price } et recevez <b>{ $title }</b>.
poster-reward-in-units = Cumulez { $price } : { $title }
poster-no-reward-in-units = Cumulez à chaque visite
notice-sale-in-units = 🛍 <b>{ $credits }</b> pour { $amount }.
notice-refund-in-units = ↩️ <b>{ $credits }</b> : la boutique a retiré { $amount }.
history-purchase-in-units = { $amount }
history-refund-in-units = Retiré : { $amount } sur { $purchase }
gift-waits-in-units = 🎉 <b>Je vous compte { $amount }</b> dès votre connexion. Vous pouvez aussi <a href="{ $link }">en profiter sur le site</a>.
gift-counted-in-units = 🛍 Pris en compte : { $amount }.
gift-unpaid-in-units = ⚠️ Je n’ai pas pu vous compter { $amount }. { $why }
button-claim-amount-in-units = 🎉 Récupérer { $amount }
wallet-token-in-units = <a href="{ $link }">{ $amount }</a> · { $when }
token-for-you-in-units =
    🎉 <b>Un cadeau pour vous :</b> { $amount }.
    Appuyez sur « Récupérer » ou <a href="{ $link }">récupérez-le sur le site</a>. Gardez le lien pour vous : il vaut pour la première personne qui l’utilise.
token-to-show-in-units =
    🎟 Vaut { $amount } ({ $ref }). Le lien sert une seule fois, à la première personne qui l’utilise.
    { $link }
what-sale-in-units = Vente : { $amount }
what-refund-in-units = Remboursement sur { $original } : { $amount }
counter-prompt-in-units = <b>Appuyez sur le nombre</b> ou saisissez-le.
counter-no-command-in-units = Un scan est en cours : aucune commande n’est nécessaire ici. Appuyez sur le nombre ou saisissez-le.
till-home-in-units =
    🧾 <b>Cette conversation est votre caisse.</b>
    Scannez la carte d’un client avec l’appareil photo, ou saisissez son code. Appuyez ensuite sur +1.
    Ou saisissez qui et combien : <code>anna@example.com { $one }</code>
    /help liste toutes les commandes.
till-address-in-units =
    Rien n’a été enregistré. Pour une vente, saisissez le nombre après l’adresse : <code>{ $email } 1</code>
    Pour les récompenses d’un client, utilisez /redeem.
refund-only-the-amount-in-units = Envoyez seulement la quantité à retirer, par exemple 1. Pour ajouter un motif, utilisez /refund.
units-title-in-units = <b>Unités</b> : ajoutez-en une après le nombre. Sans unité, 1 vaut { $one }.
staff-sale-in-units = Enregistrer des visites ou des tampons ; avec le client seul, des boutons s’affichent
staff-token-in-units = Créer un lien qui compte comme une vente ; sans client, un code QR
invite-after-in-units =
    { $count ->
        [one] Cela arrive après sa première visite.
       *[other] Cela arrive après ses { $count } premières visites.
    }
invited-prize-after-in-units =
    { $count ->
        [one] Un membre invité reçoit <b>{ $prize }</b> après sa première visite.
       *[other] Un membre invité reçoit <b>{ $prize }</b> après { $count } visites.
    }
usage-sale-in-units = /sale anna@example.com 1
usage-token-in-units = /token 1 anna@example.com
usage-quote-in-units = /quote 1
usage-refund-in-units = /refund K7M2QX 1
usage-give-in-units = /give anna@example.com 2 anniversaire
usage-take-in-units = /take anna@example.com 1 donné par erreur
report-sales-in-units = Visites de membres
report-buyers-in-units = Membres venus
report-without-amount-in-units = Visites sans montant, hors chiffre d’affaires : { $count }
report-row-trade-in-units = ↳ Visites : { $count } · Inscrits : { $added }
digest-trade-in-units =
    Visites de membres : <b>{ $sales }</b>
    Visiteurs : <b>{ $visitors }</b>
report-return-in-units = <b>Revenus sous 30 · 60 · 90 jours après leur première visite</b>
draft-audiences-in-units =
    <b>Pour qui ?</b> Seuls ceux qui ont accepté les nouvelles le reçoivent.

    Nouveaux : première visite dans les 30 derniers jours, ou compte tout juste lié.
    Habitués : venus au moins 3 des 30 derniers jours.
    Absents : déjà venus, mais pas dans les 30 derniers jours.
    Proches d’une récompense : ont au moins 80 % de son prix.
result-groups-in-units = Sont venus sous 14 jours : <b>{ $bought } sur { $count }</b> destinataires, et <b>{ $others } sur { $held }</b> du groupe témoin.
result-alone-in-units = Sont venus sous 14 jours : <b>{ $bought } sur { $count }</b>.
result-so-far-in-units = Sont venus jusqu’ici : <b>{ $bought } sur { $count }</b>.

staff-redeem-in-stamps = Échanger les tampons d’un client contre une récompense
staff-give-in-stamps = Offrir des tampons, avec un motif si vous le souhaitez
staff-take-in-stamps = Déduire des tampons, avec un motif
staff-refund-in-stamps = Reprendre les tampons d’une partie d’une vente
staff-report-in-stamps = Ventes, membres et tampons d’un jour, d’une semaine, d’un mois ou d’un an (responsables)
credits-not-whole-in-stamps = Les tampons sont des nombres entiers.
credits-not-money-in-stamps = Cela se lit comme de l’argent, pas des tampons. Pour un achat, utilisez /sale. Si c’est un motif, commencez-le par un autre mot.
credits-ambiguous-in-stamps = « { $text } » est ambigu. Écrivez les tampons sans séparateur, par exemple { $whole }.
question-collected-in-stamps = Cette récompense a déjà été remise. Rendre quand même les tampons ?
question-digital-in-stamps = Le client a déjà reçu le code de cette récompense et l’a peut-être utilisé. Rendre les tampons quand même ?
question-paid-back-in-stamps = L’historique de Leat contient une transaction plus récente qui ressemble à une annulation de cette récompense : les tampons ont peut-être été rendus. La remettre quand même ?
about-approval-in-stamps = L’opération d’un employé qui dépasse ce nombre de tampons attend un responsable.
about-daily-in-stamps = Les tampons qu’un employé peut attribuer en un jour sans responsable.
report-unclear-in-stamps = Non comptées comme ventes, car Leat ne dit pas d’où viennent les tampons : { $count }
report-worth-in-stamps =
    Au prix de revient, cela fait environ <b>{ $worth }</b> si tout est dépensé.
    <i>Méthode : le prix de revient de chaque récompense chez Leat, divisé par ses tampons, puis la moyenne. Soit { $hundred } pour 100. Récompenses avec un prix de revient : { $count } sur { $most }.</i>
chart-credits-in-stamps = Tampons
sheet-pdf-is-private-in-stamps = Les codes ont de la valeur, le PDF n’est donc envoyé qu’à un responsable, en privé.
