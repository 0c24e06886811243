counter-title = 🧑 <b>{ $customer }</b>
counter-balance = Solde : { $balance }
counter-no-balance = Leat est injoignable, le solde est donc inconnu. Une vente sera mise en file d’attente.
counter-balance-to-come = Leat n’a pas encore répondu, le solde est donc inconnu. Une vente sera mise en file d’attente.
counter-rest-to-come = Leat n’a pas envoyé toutes les récompenses et tous les bons : il peut en manquer ici.
counter-shown-is-gone = ⚠️ Ce code est inutilisable : il a déjà servi, a été annulé ou n’est pas valable en ce moment.
code-unknown = Aucune carte, aucune récompense et aucun bon n’a ce code. Vérifiez-le, ou utilisez l’e-mail du client.
voucher-is-nobodys = Ce bon n’appartient encore à personne. Dans la discussion, envoyez /collect avec son code, puis l’adresse du client.
counter-shop = Enregistrement pour { $shop }
receipt-shop = 🏪 { $shop }
counter-prompt = <b>Saisissez le montant</b> de la vente, par exemple 12,50.
counter-closed = Aucun scan n’est en cours : rien n’a été enregistré. Scannez d’abord la carte du client.
counter-ended = Ce scan est terminé ; aucune vente n’y a été enregistrée.
counter-other-scan = Ce montant concerne un scan précédent : rien n’a été enregistré. Le scan en cours est { $customer } : saisissez son montant sans répondre, ou rescannez la carte précédente.
counter-still-open = Rien n’a été enregistré. Le prochain montant ira à { $customer }.
counter-scan-stays = Le scan de { $customer } est toujours en cours.
counter-searching = ⏳ Leat tarde à dire à qui est ce code. Attendez que le client s’affiche avant de saisir un montant, ou scannez plutôt sa carte.
counter-still-searching = Leat n’a pas encore dit à qui est ce code : rien n’a été enregistré. Saisissez le montant quand le client s’affiche. S’il ne s’affiche pas, scannez sa carte, ou saisissez son adresse et le montant.
scan-in-private = Rien n’a été enregistré. Scannez les codes dans votre conversation privée avec moi, pas dans le groupe.
counter-whose-amount = Rien n’a été enregistré, car votre message précédent concernait peut-être quelqu’un d’autre. Si c’est pour { $customer }, renvoyez-le.
counter-no-command = Un scan est en cours : aucune commande n’est nécessaire ici. Saisissez seulement le montant, par exemple 12,50.
counter-retype = ✏️ <b>Saisissez le bon montant</b> pour { $customer } dans les { $minutes } min, ou annulez.
retype-no-longer = Rien n’a été enregistré : ce reçu n’accepte plus de montant, ou pas dans cette boutique. Utilisez /sale.
counter-desk-changed = Vous n’enregistrez plus pour la boutique de ce scan : rien n’a été enregistré. Scannez de nouveau la carte.
counter-restored = J’ai été restauré depuis une sauvegarde après ce scan. Vérifiez avec /lookup dans le groupe de l’équipe si la vente y figure ; sinon, rescannez la carte.
card-expired = Ce code de carte a expiré ou a été remplacé. Demandez au client d’appuyer sur « Actualiser ».

## The till: an employee's own chat

till-home =
    🧾 <b>Cette conversation est votre caisse.</b>
    Scannez la carte d’un client avec l’appareil photo, ou saisissez son code.
    Ou saisissez qui et combien : <code>anna@example.com 12,50</code>
    /help liste toutes les commandes.
till-not-understood = Je n’ai pas compris, rien n’a donc été enregistré.
till-address =
    Rien n’a été enregistré. Pour une vente, saisissez le montant après l’adresse : <code>{ $email } 12,50</code>
    Pour les récompenses d’un client, utilisez /redeem.

## Spending a customer's credits, and adding a member

spend-choose = Quelle récompense ?
spend-nothing = Aucune récompense n’est encore à portée.
spend-confirm =
    🎁 <b>{ $title }</b> pour <b>{ $price }</b> ?
    Il restera { $left } à { $customer }.
spend-needs-consent = Sans le code de sa carte, le client confirme dans sa conversation. S’il n’a pas lié son compte, il faut un responsable.
spend-expired = Ceci a expiré et rien n’a été débité. Scannez la carte ou renvoyez /redeem.
spend-forgotten = Cette confirmation ne fonctionne plus. /lookup indique si la récompense a été enregistrée.
spend-not-yours = Un collègue s’occupe de ce client. Envoyez /redeem vous-même.
spend-out-of-reach = Le client ne peut plus obtenir cette récompense : son solde est insuffisant, ou elle n’est plus disponible.

## Rembourser une partie d’une vente

button-refund = 💸 Rembourser en partie
button-refund-more = 💸 Rembourser plus
refund-nothing-left = La vente { $ref } a été entièrement remboursée : il ne reste rien à rembourser.
refund-question =
    💸 <b>Remboursement sur { $ref }</b> · { $customer }
    La vente était de { $amount }. Encore remboursable : <b>{ $rest }</b>.
refund-reply = { $name }, <b>répondez à ce message</b> avec le montant que vous avez rendu.
refund-not-a-reply = Rien n’a été enregistré. Si ce montant est le remboursement, envoyez-le <b>en réponse</b> à ma question.
refund-type = <b>Saisissez le montant que vous avez rendu</b> dans les { $minutes } min, ou annulez.
refund-ends-scan = Le scan qui était en cours est terminé. Rescannez cette carte pour sa vente.
refund-still-open = Rien n’a été enregistré. Le prochain montant sera un remboursement sur { $ref } ; /cancel y met fin.
refund-whose-amount = Je ne sais pas si ce montant est celui du remboursement. Si oui, saisissez-le de nouveau sans répondre.
refund-only-the-amount = Envoyez seulement le montant que vous avez rendu, par exemple 4,50. Pour ajouter un motif, utilisez /refund.
refund-expired = La question sur le remboursement a expiré : rien n’a été enregistré. Appuyez de nouveau sur le bouton du reçu, ou scannez une carte pour une vente.
refund-closed = Cette question est close et n’accepte plus de montant.

## The wrong person or the wrong place. These also appear as pop-ups.

no-longer-staff = Vous ne faites plus partie de l’équipe de cette boutique : rien n’a été enregistré. Seuls les membres actuels du groupe de l’équipe peuvent utiliser la caisse.
sale-not-staff = Cela ressemble à une vente, mais vous ne faites pas, ou plus, partie de l’équipe : rien n’a été enregistré. Pour lier votre propre compte, envoyez seulement votre adresse.
use-the-main-group = Vous êtes responsable du groupe principal, et ceci est celui d’une succursale. Faites-le dans le groupe principal, ou dans votre conversation privée avec moi.
no-shop-here = Ce groupe ou sujet n’est lié à aucune boutique : je n’ai rien fait. Utilisez un groupe de l’équipe, ou demandez à un responsable du groupe principal d’envoyer /bind ici.
unknown-till-command = Je n’ai pas de commande /{ $name } : je n’ai rien fait.
help-no-topic = Je n’ai pas d’aide sur « { $text } ».
